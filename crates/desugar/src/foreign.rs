//! Foreign imports: a Haskell function round a primitive or a call to C.
//!
//! ```text
//! foreign import ccall "abs" abs :: Int32 -> IO Int32
//!
//! abs = \x token -> case x of Int n# -> let !r# = ccall abs n# token in (# Int r# #)
//! ```

use std::sync::Arc;

use dictum_core::{
    Binder, CType, Constructor, Effect, Expr, ForeignCall, Inline, Literal, Primitive, Rep,
};
use dictum_source::{ModuleId, Name, Symbol};
use dictum_typed::{Entity, Foreign, ForeignType};

use crate::operand::{Operands, boxed};
use crate::{Desugarer, variables};

/// What an operation yields, as far as making a Haskell value of it goes.
#[derive(Clone, Copy)]
enum Outcome {
    Never,
    Nothing,
    /// A word that is zero for `False`.
    Truth,
    One(Rep),
}

impl Desugarer<'_> {
    pub(crate) fn foreign_import(&mut self, foreign: &Foreign) {
        let (inline, body) = match foreign.entity {
            Entity::Primitive(name) => self.primitive_import(name.as_str()),
            Entity::Function(symbol) => {
                (Inline::Unspecified, self.c_function(Some(symbol), foreign))
            }
            Entity::Dynamic => (Inline::Unspecified, self.c_function(None, foreign)),
            Entity::Address(symbol) => (Inline::Unspecified, Expr::boxed(Literal::Address(symbol))),
        };
        let ignored =
            (0..foreign.dictionaries).map(|_| Binder { is_dictionary: true, ..self.pointer("d") });
        let body = Expr::lambda(ignored.collect(), body);
        self.export(foreign.name, inline, body);
    }

    fn primitive_import(&mut self, name: &str) -> (Inline, Expr) {
        if let Some(primitive) = Primitive::from_name(name) {
            return (Inline::Always, self.primitive_function(primitive));
        }
        if let Some((module, later)) = name.rsplit_once('.') {
            return (
                Inline::Unspecified,
                Expr::Global(Name::new(ModuleId::library(module), later)),
            );
        }
        let is_opaque = matches!(name, "unsafeCoerce" | "evaluate");
        (if is_opaque { Inline::Never } else { Inline::Always }, self.core_function(name))
    }

    /// The functions that can be written in Core but not in Haskell.
    fn core_function(&mut self, name: &str) -> Expr {
        let [first, second, result] = ["x", "y", "result"].map(|text| self.pointer(text));
        let token = self.supply.binder("token", Rep::Token);
        let var = |binder: Binder| Expr::Var(binder.var);
        match name {
            "identity" | "coerce" | "unsafeCoerce" => Expr::lambda(vec![first], var(first)),
            "seq" => Expr::lambda(vec![first, second], self.force(var(first), var(second))),
            "returnIO" => Expr::lambda(vec![first, token], Expr::Results(vec![var(first)])),
            "bindIO" => {
                let action = Expr::apply(var(first), vec![var(token)]);
                let next = Expr::apply(var(second), variables(&[result, token]));
                Expr::lambda(vec![first, second, token], Expr::sequence(action, &[result], next))
            }
            "runIO" => {
                let action = Expr::apply(var(first), vec![Expr::Literal(Literal::Token)]);
                Expr::lambda(vec![first], Expr::sequence(action, &[result], var(result)))
            }
            "evaluate" => {
                let value = Binder { rep: Rep::Value, ..result };
                let body = Expr::sequence(var(first), &[value], Expr::Results(vec![var(value)]));
                Expr::lambda(vec![first, token], body)
            }
            _ => panic!("the library imports `{name}`, which is no primitive"),
        }
    }

    fn primitive_function(&mut self, primitive: Primitive) -> Expr {
        let signature = primitive.signature();
        let mut operands = Operands::default();
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for &rep in signature.operands {
            let parameter = if rep == Rep::Token {
                self.supply.binder("token", rep)
            } else {
                self.pointer("x")
            };
            arguments.push(operands.prepare(&mut self.supply, Expr::Var(parameter.var), rep));
            parameters.push(parameter);
        }
        let outcome = match (signature.effect, signature.results) {
            (Effect::Diverges | Effect::Throws, _) => Outcome::Never,
            (Effect::Test, _) => Outcome::Truth,
            (_, &[rep]) => Outcome::One(rep),
            _ => Outcome::Nothing,
        };
        let is_action = signature.operands.contains(&Rep::Token);
        let body = self.returned(Expr::Primitive(primitive, arguments), outcome, is_action);
        Expr::lambda(parameters, operands.before(body))
    }

    /// With no symbol, the first parameter is the address of the function.
    fn c_function(&mut self, symbol: Option<Symbol>, foreign: &Foreign) -> Expr {
        let mut parameters = self.parameters(foreign.parameters.len());
        let mut operands = Operands::default();
        let (mut types, mut arguments) = (Vec::new(), Vec::new());
        for (parameter, &declared) in parameters.iter().zip(&foreign.parameters) {
            let Some(passed) = c_type(declared) else { continue };
            let value = Expr::Var(parameter.var);
            arguments.push(if declared == ForeignType::Bool {
                let value = operands.run(&mut self.supply, value, Rep::Value);
                operands.run(
                    &mut self.supply,
                    Expr::Primitive(Primitive::Tag, vec![value]),
                    Rep::Word,
                )
            } else {
                operands.prepare(&mut self.supply, value, passed.rep())
            });
            types.push(passed);
        }
        if symbol.is_none() {
            types.remove(0);
        }
        if foreign.is_action {
            let token = self.supply.binder("token", Rep::Token);
            parameters.push(token);
            arguments.push(Expr::Var(token.var));
        }
        let result = c_type(foreign.result);
        let outcome = match result {
            None => Outcome::Nothing,
            Some(_) if foreign.result == ForeignType::Bool => Outcome::Truth,
            Some(result) => Outcome::One(result.rep()),
        };
        let call = ForeignCall { symbol, parameters: types, result, is_pure: !foreign.is_action };
        let body =
            self.returned(Expr::Foreign(Arc::new(call), arguments), outcome, foreign.is_action);
        Expr::lambda(parameters, operands.before(body))
    }

    /// Runs an operation, and gives what it yields as a Haskell value or as an action's result.
    fn returned(&mut self, operation: Expr, outcome: Outcome, is_action: bool) -> Expr {
        let give = |value| if is_action { Expr::Results(vec![value]) } else { value };
        match outcome {
            Outcome::Never => operation,
            Outcome::Nothing => Expr::sequence(operation, &[], give(Expr::unit())),
            Outcome::Truth => self.branch_on_word(
                operation,
                give(Expr::boolean(true)),
                give(Expr::boolean(false)),
            ),
            Outcome::One(rep) => {
                let result = self.supply.binder("result", rep);
                let value = match rep {
                    // A pure function can return something unevaluated only inside a box.
                    Rep::Pointer if !is_action => {
                        Expr::Construct(Constructor::tuple(1), variables(&[result]))
                    }
                    Rep::Pointer | Rep::Value => Expr::Var(result.var),
                    _ => boxed(result),
                };
                Expr::sequence(operation, &[result], give(value))
            }
        }
    }
}

fn c_type(declared: ForeignType) -> Option<CType> {
    match declared {
        ForeignType::Signed(bits) => Some(CType::Signed(bits)),
        ForeignType::Unsigned(bits) => Some(CType::Unsigned(bits)),
        ForeignType::Double => Some(CType::Double),
        ForeignType::Float => Some(CType::Float),
        ForeignType::Bool => Some(CType::Unsigned(8)),
        ForeignType::Bytes => Some(CType::Bytes),
        ForeignType::Unit => None,
    }
}
