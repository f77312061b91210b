//! Expressions: one case for each form of the typed tree.
//!
//! ```text
//! if p then a `seq` b else f $ c      case p of
//!                                       False -> f c
//!                                       True  -> let !_ = a in b
//! ```

use dictum_core::{Constructor, Expr, Literal, Pattern, Placeholder, Primitive, Rep};
use dictum_known as known;
use dictum_source::{Name, Symbol};
use dictum_typed::{self as typed, GoalId, Variable};

use crate::operand::{Operands, UNUSED};
use crate::{Desugarer, literal};

impl<'a> Desugarer<'a> {
    pub(crate) fn expression(&mut self, expr: &'a typed::Expr) -> Expr {
        use typed::Expr as Typed;
        match expr {
            Typed::Variable(variable) => self.variable(*variable),
            Typed::Dictionary(goal) => self.class_placeholder(*goal),
            Typed::Method(method, goal) => self.method_placeholder(*method, *goal),
            Typed::Recursive(variable) => {
                let member = self.variable(*variable);
                if self.overloaded.contains(variable) {
                    recursive_placeholder(member)
                } else {
                    member
                }
            }
            Typed::Instantiate { overloaded, goals, is_function } => Expr::instantiate(
                self.expression(overloaded),
                self.class_placeholders(goals),
                *is_function,
            ),
            Typed::Abstract(givens, body) => {
                let body = self.expression(body);
                self.abstracted(givens, body)
            }
            Typed::Constructor(constructor, goals) => {
                self.construction(constructor, goals, Vec::new())
            }
            Typed::Char(char) => Expr::boxed(Literal::Word((*char).into())),
            Typed::String(text) => literal::string(text),
            Typed::Number(number) => self.number(number),
            Typed::Apply(..) | Typed::Anonymous(_) => self.application(expr, Vec::new()),
            Typed::Function(clauses) => self.function(clauses),
            Typed::Case(scrutinee, clauses) => self.case(scrutinee, clauses),
            Typed::If(condition, yes, no) => {
                let [condition, yes, no] = [condition, yes, no].map(|part| self.expression(part));
                self.branch(condition, yes, no)
            }
            Typed::Let(components, body) => {
                self.local_bindings(components, &mut |this| this.expression(body))
            }
            Typed::Comprehension(element, qualifiers) => self.comprehension(element, qualifiers),
            Typed::List(items) => Expr::list(self.expressions(items)),
            Typed::Update(update) => self.update(update),
            Typed::Project(constructor, index, record) => {
                let record = self.expression(record);
                self.declared_field(constructor, *index, record)
            }
            Typed::Tag(value) => self.primitive_on(Primitive::Tag, value),
            Typed::FromTag(tag) => self.primitive_on(Primitive::FromTag, tag),
            Typed::Fail(exception, span, text) => self.failure(*exception, *span, text),
            Typed::Place(span, text) => Expr::string(&format!("{text} {}", self.place(*span))),
            Typed::Deferred(index) => self.expression(&self.module.deferred[*index as usize]),
        }
    }

    pub(crate) fn expressions(&mut self, exprs: &'a [typed::Expr]) -> Vec<Expr> {
        exprs.iter().map(|expr| self.expression(expr)).collect()
    }

    pub(crate) fn variable(&mut self, variable: Variable) -> Expr {
        match (self.variables.get(&variable), variable) {
            (Some(&subject), _) => self.value_of(subject),
            (None, Variable::Global(name)) if name == known::OTHERWISE => Expr::boolean(true),
            (None, Variable::Global(name)) => Expr::Global(name),
            (None, Variable::Local(local)) => panic!("`{}` is used outside its scope", local.text),
        }
    }

    /// Gathers all the arguments of a call, which are listed last first, to see what is called.
    fn application(
        &mut self,
        function: &'a typed::Expr,
        mut reversed: Vec<&'a typed::Expr>,
    ) -> Expr {
        let is = |known| matches!(function, typed::Expr::Variable(Variable::Global(name)) if name == known);
        match (function, reversed.as_slice()) {
            (typed::Expr::Apply(function, arguments), _) => {
                reversed.extend(arguments.iter().rev());
                self.application(function, reversed)
            }
            (typed::Expr::Deferred(index), _) => {
                self.application(&self.module.deferred[*index as usize], reversed)
            }
            (_, &[.., _, applied]) if is(&known::DOLLAR) => {
                reversed.pop();
                self.application(applied, reversed)
            }
            (_, &[second, first]) if is(&known::SEQ) => {
                let (first, second) = (self.expression(first), self.expression(second));
                self.force(first, second)
            }
            (typed::Expr::Anonymous(anonymous), _) => {
                let arguments =
                    reversed.into_iter().rev().map(|argument| self.expression(argument));
                let arguments = arguments.collect();
                self.anonymous(anonymous, arguments)
            }
            (typed::Expr::Constructor(constructor, goals), _) => {
                let fields =
                    reversed.into_iter().rev().map(|field| self.expression(field)).collect();
                self.construction(constructor, goals, fields)
            }
            _ => {
                let function = self.expression(function);
                let arguments =
                    reversed.into_iter().rev().map(|argument| self.expression(argument));
                Expr::apply(function, arguments.collect())
            }
        }
    }

    fn primitive_on(&mut self, primitive: Primitive, operand: &'a typed::Expr) -> Expr {
        let signature = primitive.signature();
        let operand = self.expression(operand);
        let mut operands = Operands::default();
        let operand = operands.prepare(&mut self.supply, operand, signature.operands[0]);
        operands.before(
            self.boxed_result(Expr::Primitive(primitive, vec![operand]), signature.results[0]),
        )
    }

    /// Evaluates the first, and goes on with the second.
    pub(crate) fn force(&mut self, first: Expr, second: Expr) -> Expr {
        Expr::sequence(first, &[self.supply.binder(UNUSED, Rep::Value)], second)
    }

    pub(crate) fn branch(&mut self, condition: Expr, yes: Expr, no: Expr) -> Expr {
        let alternative =
            |value, body| (Pattern::Constructor(Constructor::boolean(value), Vec::new()), body);
        self.switch(
            condition,
            Rep::Value,
            vec![alternative(false, no), alternative(true, yes)],
            None,
        )
    }

    pub(crate) fn class_placeholders(&self, goals: &[GoalId]) -> Vec<Expr> {
        goals.iter().map(|&goal| self.class_placeholder(goal)).collect()
    }

    fn class_placeholder(&self, goal: GoalId) -> Expr {
        Expr::Placeholder(Placeholder::Class { goal: goal.0, constraint: self.constraint(goal) })
    }

    pub(crate) fn method_placeholder(&self, method: Name, goal: GoalId) -> Expr {
        let constraint = self.constraint(goal);
        Expr::Placeholder(Placeholder::Method { method, goal: goal.0, constraint })
    }

    fn constraint(&self, goal: GoalId) -> Option<Symbol> {
        self.module.goals[goal.0 as usize].text.as_deref().map(Symbol::new)
    }
}

pub(crate) fn recursive_placeholder(member: Expr) -> Expr {
    Expr::Placeholder(Placeholder::Recursive(Box::new(member)))
}
