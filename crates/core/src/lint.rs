//! Checks that Core is well formed: scope, unique binders, arities, join points and
//! representations. A fault here is a bug in the pass that ran last.

use std::sync::LazyLock;

use dictum_source::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use crate::{Binder, Case, Expr, Join, Lambda, Module, Pattern, Rep, Var};

/// Whether the environment variable `DICTUM_LINT` is set.
pub fn lint_is_asked() -> bool {
    static ASKED: LazyLock<bool> = LazyLock::new(|| std::env::var_os("DICTUM_LINT").is_some());
    *ASKED
}

/// Panics if [`lint_is_asked`] and the module is malformed.
pub fn lint_if_asked(module: &Module, pass: &str) {
    if lint_is_asked()
        && let Err(fault) = lint(module)
    {
        panic!("malformed Core after {pass}: {fault}");
    }
}

pub fn lint(module: &Module) -> Result<(), String> {
    let mut globals = FxHashMap::default();
    for definition in &module.definitions {
        if globals.insert(definition.name, &definition.body).is_some() {
            return Err(format!("{:?} is defined twice", definition.name));
        }
    }
    module.definitions.iter().try_for_each(|definition| {
        let mut lint = Lint { module: Some((module, &globals)), ..Lint::default() };
        lint.bound(&definition.body).map_err(|fault| format!("{:?}: {fault}", definition.name))
    })
}

/// Checks one definition's body, without looking at the globals it names.
pub fn lint_expression(body: &Expr) -> Result<(), String> {
    Lint::default().bound(body)
}

type Outcome = Result<(), String>;

#[derive(Clone, Copy)]
enum Meaning<'a> {
    Variable(Rep),
    /// Bound to a construction or a lambda, and so as good as a [`Rep::Value`].
    Allocated(&'a Expr),
    /// A label, and the tail position it belongs to.
    Label(&'a Join, u32),
}

#[derive(Default)]
struct Lint<'a> {
    module: Option<(&'a Module, &'a FxHashMap<Name, &'a Expr>)>,
    scope: FxHashMap<Var, Meaning<'a>>,
    seen: FxHashSet<Var>,
    tails: u32,
}

fn require(holds: bool, fault: impl FnOnce() -> String) -> Outcome {
    if holds { Ok(()) } else { Err(fault()) }
}

fn is_worker(lambda: &Lambda) -> bool {
    let is_special = |binder: &Binder| !matches!(binder.rep, Rep::Pointer | Rep::Token);
    lambda.results.is_some() || lambda.parameters.iter().any(is_special)
}

impl<'a> Lint<'a> {
    /// Checks the right-hand side of a binding, the only place for a worker.
    fn bound(&mut self, expr: &'a Expr) -> Outcome {
        match expr {
            Expr::Lambda(lambda) => self.lambda(lambda),
            _ => self.operand(expr, Rep::Pointer),
        }
    }

    fn lambda(&mut self, lambda: &'a Lambda) -> Outcome {
        require(!lambda.parameters.is_empty(), || "a lambda has no parameter".into())?;
        self.within(&lambda.parameters, |lint| lint.apart(&lambda.body))
    }

    /// Checks an expression that is not in tail position.
    fn apart(&mut self, expr: &'a Expr) -> Outcome {
        self.tails += 1;
        self.expr(expr, self.tails)
    }

    fn expr(&mut self, expr: &'a Expr, tail: u32) -> Outcome {
        match expr {
            Expr::Var(_) | Expr::Global(_) | Expr::Lambda(_) => {
                let worker = self.worker(expr)?;
                require(worker.is_none(), || format!("a worker escapes: {}", describe(expr)))?;
                if let Expr::Lambda(lambda) = expr { self.lambda(lambda) } else { Ok(()) }
            }
            Expr::Apply(function, arguments) => self.call(function, arguments),
            Expr::Let(binder, value, body) => {
                self.bound(value)?;
                self.declare_value(binder, value)?;
                self.expr(body, tail)?;
                self.scope.remove(&binder.var);
                Ok(())
            }
            Expr::LetRec(bindings, body) => {
                bindings
                    .iter()
                    .try_for_each(|(binder, value)| self.declare_value(binder, value))?;
                bindings.iter().try_for_each(|(_, value)| self.bound(value))?;
                self.expr(body, tail)?;
                self.forget(bindings.iter().map(|(binder, _)| binder));
                Ok(())
            }
            Expr::Join(join, body) => {
                self.within(&join.parameters, |lint| lint.expr(&join.body, tail))?;
                self.declare(&join.label, Meaning::Label(join, tail))?;
                self.expr(body, tail)?;
                self.scope.remove(&join.label.var);
                Ok(())
            }
            Expr::JoinRec(joins, body) => {
                for join in joins {
                    self.declare(&join.label, Meaning::Label(join, tail))?;
                }
                for join in joins {
                    self.within(&join.parameters, |lint| lint.expr(&join.body, tail))?;
                }
                self.expr(body, tail)?;
                self.forget(joins.iter().map(|join| &join.label));
                Ok(())
            }
            Expr::Jump(label, arguments) => match self.scope.get(label) {
                Some(&Meaning::Label(join, owner)) if owner == tail => {
                    self.operands(arguments, join.parameters.iter().map(|binder| binder.rep))
                }
                _ => Err(format!("{label:?} is not a label that this position can jump to")),
            },
            Expr::Case(case) => self.case(case, tail),
            Expr::Construct(constructor, fields) => self.operands(fields, constructor.fields()),
            Expr::Primitive(primitive, operands) => self
                .operands(operands, primitive.signature().operands.iter().copied())
                .map_err(|fault| format!("{primitive:?}: {fault}")),
            Expr::Update(constructor, record, fields) => {
                self.apart(record)?;
                let mut fields = fields.iter();
                fields.try_for_each(|(at, new)| self.operand(new, constructor.field(*at as usize)))
            }
            _ => {
                let mut outcome = Ok(());
                expr.for_each_child(|child| {
                    if outcome.is_ok() {
                        outcome = self.apart(child);
                    }
                });
                outcome
            }
        }
    }

    fn call(&mut self, function: &'a Expr, arguments: &'a [Expr]) -> Outcome {
        require(!arguments.is_empty(), || "a call has no argument".into())?;
        let Some(worker) = self.worker(function)? else {
            self.apart(function)?;
            // Only a global's definition could say whether it is a worker.
            let is_unknown = !matches!(function, Expr::Global(_));
            return arguments.iter().try_for_each(|argument| match self.rep(argument) {
                Rep::Word | Rep::Double | Rep::Float if is_unknown => {
                    Err(format!("{} is given a machine number", describe(function)))
                }
                _ => self.apart(argument),
            });
        };
        if let Expr::Lambda(lambda) = function {
            self.lambda(lambda)?;
        }
        self.operands(arguments, worker.parameters.iter().map(|binder| binder.rep))
            .map_err(|fault| format!("calling {}: {fault}", describe(function)))
    }

    fn case(&mut self, case: &'a Case, tail: u32) -> Outcome {
        self.apart(&case.scrutinee)?;
        if let Expr::Primitive(primitive, _) = &case.scrutinee
            && case.branch_count() > 0
        {
            let (wanted, found) = (primitive.signature().results.len(), case.binders.len());
            require(wanted == found || wanted == 0, || format!("{primitive:?} binds {found}"))?;
        }
        let is_chosen = case.alternatives.is_empty() || case.binders.len() == 1;
        require(is_chosen, || "alternatives need exactly one result".into())?;
        self.within(&case.binders, |lint| {
            let mut keys = FxHashSet::default();
            for alternative in &case.alternatives {
                let (key, fields) = match &alternative.pattern {
                    Pattern::Word(word) => (*word, &[][..]),
                    Pattern::Constructor(constructor, fields) => {
                        let fits = fields.is_empty() || fields.len() == constructor.arity as usize;
                        require(fits, || format!("{} binds the wrong fields", constructor.name))?;
                        (constructor.tag.into(), &fields[..])
                    }
                };
                require(keys.insert(key), || format!("two alternatives match {key}"))?;
                lint.within(fields, |lint| lint.expr(&alternative.body, tail))?;
            }
            case.default.iter().try_for_each(|default| lint.expr(default, tail))
        })
    }

    fn operands(&mut self, exprs: &'a [Expr], reps: impl ExactSizeIterator<Item = Rep>) -> Outcome {
        let (found, wanted) = (exprs.len(), reps.len());
        require(found == wanted, || format!("{found} operands stand for {wanted}"))?;
        exprs.iter().zip(reps).try_for_each(|(expr, rep)| self.operand(expr, rep))
    }

    fn operand(&mut self, expr: &'a Expr, wanted: Rep) -> Outcome {
        self.apart(expr)?;
        let found = self.rep(expr);
        // A token may pass for a pointer, as when an action is an argument of `id`.
        let fits =
            found == wanted || (wanted == Rep::Pointer && matches!(found, Rep::Value | Rep::Token));
        require(fits, || format!("{} is a {found:?}, not a {wanted:?}", describe(expr)))
    }

    fn rep(&self, expr: &Expr) -> Rep {
        match expr {
            Expr::Var(var) => match self.scope.get(var) {
                Some(Meaning::Variable(rep)) => *rep,
                _ => Rep::Value,
            },
            Expr::Literal(literal) => literal.rep(),
            Expr::Global(_) | Expr::Construct(..) | Expr::Lambda(_) => Rep::Value,
            _ => Rep::Pointer,
        }
    }

    /// The worker that an expression is or names, once it is known to be in scope.
    fn worker(&self, expr: &'a Expr) -> Result<Option<&'a Lambda>, String> {
        let value = match expr {
            Expr::Var(var) => match self.scope.get(var) {
                Some(Meaning::Allocated(value)) => value,
                Some(Meaning::Variable(_)) => expr,
                Some(Meaning::Label(..)) => return Err(format!("the label {var:?} is a value")),
                None => return Err(format!("{var:?} is not in scope")),
            },
            Expr::Global(name) => match self.module {
                Some((module, globals)) if module.id == name.module() => {
                    *globals.get(name).ok_or_else(|| format!("{name:?} is not defined"))?
                }
                _ => expr,
            },
            _ => expr,
        };
        Ok(match value {
            Expr::Lambda(lambda) if is_worker(lambda) => Some(lambda),
            _ => None,
        })
    }

    fn within(&mut self, binders: &[Binder], check: impl FnOnce(&mut Self) -> Outcome) -> Outcome {
        binders.iter().try_for_each(|one| self.declare(one, Meaning::Variable(one.rep)))?;
        check(self)?;
        self.forget(binders.iter());
        Ok(())
    }

    fn declare_value(&mut self, binder: &Binder, value: &'a Expr) -> Outcome {
        require(binder.rep.is_pointer(), || format!("a let binds a {:?}", binder.rep))?;
        match value {
            Expr::Construct(..) | Expr::Lambda(_) => {
                self.declare(binder, Meaning::Allocated(value))
            }
            _ => self.declare(binder, Meaning::Variable(binder.rep)),
        }
    }

    fn declare(&mut self, binder: &Binder, meaning: Meaning<'a>) -> Outcome {
        self.scope.insert(binder.var, meaning);
        let is_new = self.seen.insert(binder.var);
        require(is_new, || format!("{} {:?} is bound twice", binder.text, binder.var))
    }

    fn forget<'b>(&mut self, binders: impl Iterator<Item = &'b Binder>) {
        for binder in binders {
            self.scope.remove(&binder.var);
        }
    }
}

fn describe(expr: &Expr) -> String {
    if expr.is_atom() { format!("{expr:?}") } else { "an expression".into() }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Primitive, Supply};

    fn check(body: &Expr, fault: &str) {
        let found = lint_expression(body).expect_err("the expression is malformed");
        assert!(found.contains(fault), "{found}");
    }

    #[test]
    fn finds_unbound_and_repeated_variables() {
        let x = Supply::default().binder("x", Rep::Pointer);
        check(&Expr::Var(x.var), "not in scope");
        check(&Expr::lambda(vec![x, x], Expr::Var(x.var)), "bound twice");
    }

    #[test]
    fn finds_a_pointer_used_as_a_word() {
        let x = Supply::default().binder("x", Rep::Pointer);
        let sum = Expr::Primitive(Primitive::Add, vec![Expr::Var(x.var), Expr::word(1)]);
        check(&Expr::lambda(vec![x], sum), "not a Word");
    }

    #[test]
    fn finds_a_jump_from_under_a_lambda() {
        let mut supply = Supply::default();
        let (label, x) = (supply.binder("j", Rep::Pointer), supply.binder("x", Rep::Pointer));
        let join = Join { label, parameters: Vec::new(), body: Expr::word(0) };
        let body = Expr::lambda(vec![x], Expr::Jump(label.var, Vec::new()));
        check(&Expr::Join(Box::new(join), Box::new(body)), "not a label");
    }
}
