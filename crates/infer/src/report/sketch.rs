//! Rough typing, to ask whether an expression would fit if it were written another way.
//!
//! A sketch looks at names, calls, literals, lists and tuples, and takes anything else to have
//! whatever type is needed. It unifies on the side, so it changes nothing that inference found.
//! It can say yes wrongly, which is why it only ever chooses the words of an error.

use dictum_known::{self as known, Known};
use dictum_named::{Expr, ExprKind, Extension, Literal, Variable};
use dictum_types::{Binding, Defaults, Overlap, Scope, Solver, Substitution, Type, Unifier, Var};

use crate::checker::Checker;
use crate::report::call::Call;
use crate::report::difference::Part;
use crate::report::site::{Role, Site};
use crate::report::words::{is_operator, prefix_form};

/// How many expressions one sketch looks at, and how deep. Each level can double a type.
const FUEL: u32 = 200;
const DEEPEST: u32 = 8;
/// A larger type is not looked into.
pub(super) const LARGEST_TYPE: u32 = 500;
/// How many instances deep a constraint is followed.
const INSTANCE_DEPTH: u32 = 4;

/// An expression that could be written.
#[derive(Clone)]
pub(super) enum Draft<'a> {
    Written(&'a Expr),
    Hole,
    Call(Box<Draft<'a>>, Vec<Draft<'a>>),
    Infix(Box<Draft<'a>>, &'a Expr, Box<Draft<'a>>),
    Negated(&'a Expr),
    Tuple(Vec<Draft<'a>>),
}

pub(super) struct Sketch<'c, 'a> {
    checker: &'c mut Checker<'a>,
    unifier: Unifier<'static>,
    constraints: Vec<Type>,
    is_apart: bool,
    fuel: u32,
    depth: u32,
}

/// Generalisation turns an unknown that nothing constrained into a variable.
pub(super) fn was_unknown(var: Var) -> bool {
    var.binding() == Binding::Quantifier
}

pub(super) fn is_unknown(ty: Type) -> bool {
    ty.as_meta().is_some() || ty.as_var().is_some_and(was_unknown)
}

/// Whether the unknowns of two types could make them equal.
pub(super) fn agree(left: Type, right: Type) -> bool {
    let (left, right) = (left.zonk(), right.zonk());
    left == right
        || (left.size().max(right.size()) <= LARGEST_TYPE
            && Unifier::new(&was_unknown).unify(left, right) == Overlap::Unifiable)
}

/// Whether it is a constraint of `Num` or of one of its standard subclasses.
pub(super) fn is_numeric(constraint: Type) -> bool {
    constraint.head_name().is_some_and(|class| Defaults::default().prompts(class))
}

impl<'a> Draft<'a> {
    pub fn call(head: &'a Expr, arguments: impl IntoIterator<Item = Draft<'a>>) -> Draft<'a> {
        Draft::Call(Draft::Written(head).into(), arguments.into_iter().collect())
    }
}

impl<'a> Checker<'a> {
    pub(super) fn fits(&mut self, draft: &Draft<'a>, expected: Type, scope: Scope) -> bool {
        let mut sketch = Sketch::new(self, &was_unknown);
        let ty = sketch.draft(draft);
        sketch.concludes(ty, expected, scope)
    }

    /// The type that a name was declared or inferred to have.
    pub(super) fn declared_type(&mut self, expr: &Expr) -> Option<Type> {
        match expr.kind {
            ExprKind::Variable(variable) => self.variable_type(variable),
            ExprKind::Constructor(name) => {
                Some(self.solver.environment.constructor(name)?.signature)
            }
            _ => None,
        }
    }

    pub(super) fn variable_type(&mut self, variable: Variable) -> Option<Type> {
        match (self.variables.get(&variable), variable) {
            (Some(bound), _) => Some(bound.ty),
            (None, Variable::Global(name)) => Some(self.solver.environment.value(name)?.ty),
            (None, Variable::Local(_)) => None,
        }
    }

    /// The parameters that the function of a call is declared to have.
    pub(super) fn parameters_of(&mut self, call: &Call) -> Option<Vec<Type>> {
        Some(self.declared_type(call.head)?.split_scheme().2.split_functions().0)
    }

    /// What the place of a frame expects, as far as the syntax round it tells.
    pub(super) fn expected_at(&mut self, site: &Site<'a>, depth: usize) -> Type {
        let known = match site.frames[depth].role {
            Role::Tail if depth > 0 => Some(self.expected_at(site, depth - 1)),
            Role::Condition(_) => Some(Type::known(&known::BOOL)),
            Role::Generator => Some(Type::list(self.fresh())),
            Role::Statement(_) if depth > 0 => {
                let block = self.expected_at(site, depth - 1).as_application();
                block.map(|(monad, _)| monad.apply(self.fresh()))
            }
            Role::Body(definition) if !definition.is_inferred() => {
                let whole = self.variable_type(definition.variable).map(|ty| self.loosened(ty).1);
                (0..definition.arity()).fold(whole, |ty, _| Some(ty?.as_function()?.1))
            }
            Role::Argument(index) if depth > 0 => {
                let declared = self.declared_type(Call::of(site.frames[depth - 1].expr).head);
                declared.and_then(|ty| self.loosened(ty).1.split_functions().0.get(index).copied())
            }
            _ => None,
        };
        known.filter(|ty| !ty.is_scheme()).unwrap_or_else(|| self.fresh())
    }

    /// A scheme's context and body, with unknowns for its variables.
    pub(super) fn loosened(&mut self, scheme: Type) -> (Vec<Type>, Type) {
        if scheme.zonk().size() > LARGEST_TYPE {
            return (Vec::new(), self.fresh());
        }
        let (vars, context, body) = scheme.split_scheme();
        let mut unknowns = Substitution::default();
        unknowns.instantiate_rest(&vars, 0);
        (unknowns.apply_all(&context), unknowns.apply(body))
    }

    /// Whether a type that is known has an instance of the class, or is given to have one.
    pub(super) fn has_instance(&mut self, class: &Known, ty: Type, scope: Scope) -> bool {
        !is_unknown(ty.head()) && self.may_hold(Type::known(class).apply(ty), scope)
    }

    /// Whether the constraint could be solved, with luck in its unknowns.
    pub(super) fn may_hold(&mut self, constraint: Type, scope: Scope) -> bool {
        self.may_hold_within(constraint, scope, INSTANCE_DEPTH)
    }

    fn may_hold_within(&mut self, constraint: Type, scope: Scope, depth: u32) -> bool {
        let constraint = self.solver.normalise(constraint, scope);
        let Some(class) = constraint.head_name() else { return true };
        let is_open = constraint.arguments().into_iter().all(is_unknown);
        if depth == 0 || is_open || Solver::is_builtin_class(class) {
            return true;
        }
        if self.solver.facts(scope).any(|fact| agree(fact.constraint, constraint)) {
            return true;
        }
        if let Some((instance, found)) = self.solver.lookup(class, constraint).best.pop() {
            let mut context = found.apply_all(&instance.context).into_iter();
            return context.all(|needed| self.may_hold_within(needed, scope, depth - 1));
        }
        // Some number is of the form `f a`, such as `Ratio a`, but nobody means that.
        let mut instances = self.solver.environment.instances(class).items();
        !is_numeric(constraint) && instances.any(|instance| agree(instance.head, constraint))
    }

    /// A draft as source.
    pub(super) fn draft_text(&self, draft: &Draft) -> String {
        let joined = |items: Vec<String>, separator| items.join(separator);
        match draft {
            Draft::Written(expr) => self.text_of(expr),
            Draft::Hole => "_".to_owned(),
            Draft::Call(head, arguments) => {
                let head = match &**head {
                    Draft::Written(expr) if Call::of(expr).is_infix() => self.atom(expr),
                    Draft::Written(expr) if matches!(expr.kind, ExprKind::Apply(..)) => {
                        self.text_of(expr)
                    }
                    other => self.draft_atom(other),
                };
                let arguments = arguments.iter().map(|argument| self.draft_atom(argument));
                joined([head].into_iter().chain(arguments).collect(), " ")
            }
            Draft::Infix(left, operator, right) => {
                let name = self.quote(operator.span).trim_matches('`');
                let operator = if is_operator(name) {
                    name.to_owned()
                } else {
                    format!("`{}`", prefix_form(name))
                };
                format!("{} {operator} {}", self.draft_operand(left), self.draft_operand(right))
            }
            Draft::Negated(operand) => format!("-{}", self.atom(operand)),
            Draft::Tuple(items) => {
                format!(
                    "({})",
                    joined(items.iter().map(|item| self.draft_text(item)).collect(), ", ")
                )
            }
        }
    }

    fn draft_atom(&self, draft: &Draft) -> String {
        match draft {
            Draft::Written(expr) => self.atom(expr),
            Draft::Hole | Draft::Tuple(_) => self.draft_text(draft),
            _ => format!("({})", self.draft_text(draft)),
        }
    }

    /// An operand keeps the parentheses that it was written with.
    fn draft_operand(&self, draft: &Draft) -> String {
        match draft {
            Draft::Written(expr) if self.is_parenthesised(expr) => self.atom(expr),
            _ => self.draft_text(draft),
        }
    }

    pub(super) fn is_parenthesised(&self, expr: &Expr) -> bool {
        let text = self.file.text();
        let (before, after) =
            (text.get(..expr.span.start as usize), text.get(expr.span.end as usize..));
        before.is_some_and(|text| text.trim_end().ends_with('('))
            && after.is_some_and(|text| text.trim_start().starts_with(')'))
    }
}

impl<'c, 'a> Sketch<'c, 'a> {
    pub fn new(checker: &'c mut Checker<'a>, is_flexible: &'static dyn Fn(Var) -> bool) -> Self {
        let unifier = Unifier::new(is_flexible);
        Sketch { checker, unifier, constraints: Vec::new(), is_apart: false, fuel: FUEL, depth: 0 }
    }

    /// Whether all that was sketched is consistent, and gives what is expected.
    pub fn concludes(mut self, found: Type, expected: Type, scope: Scope) -> bool {
        self.meet(found, expected);
        let Sketch { checker, unifier, constraints, is_apart, .. } = self;
        !is_apart && constraints.into_iter().all(|one| checker.may_hold(unifier.apply(one), scope))
    }

    pub fn instance_of(&mut self, scheme: Type) -> Type {
        let (context, body) = self.checker.loosened(scheme);
        self.constraints.extend(context);
        body
    }

    fn meet(&mut self, left: Type, right: Type) {
        let is_opaque = |ty: Type| ty.is_scheme() || ty.zonk().size() > LARGEST_TYPE;
        if !self.is_apart && !is_opaque(left) && !is_opaque(right) {
            self.is_apart = self.unifier.unify(left, right) != Overlap::Unifiable;
        }
    }

    fn applied(&mut self, function: Type, argument: Type) -> Type {
        let (parameter, result) = function.as_function().unwrap_or_else(|| {
            let parts = (self.checker.fresh(), self.checker.fresh());
            self.meet(function, Type::function(parts.0, parts.1));
            parts
        });
        self.meet(argument, parameter);
        result
    }

    fn draft(&mut self, draft: &Draft<'a>) -> Type {
        match draft {
            Draft::Written(expr) | Draft::Negated(expr) => self.expr(expr),
            Draft::Hole => self.checker.fresh(),
            Draft::Call(head, arguments) => self.call(head, arguments),
            Draft::Infix(left, operator, right) => {
                self.call(&Draft::Written(operator), [&**left, right])
            }
            Draft::Tuple(items) => {
                Type::tuple(&items.iter().map(|item| self.draft(item)).collect::<Vec<_>>())
            }
        }
    }

    fn call<'d>(
        &mut self,
        head: &Draft<'a>,
        arguments: impl IntoIterator<Item = &'d Draft<'a>>,
    ) -> Type
    where
        'a: 'd,
    {
        let function = self.draft(head);
        arguments.into_iter().fold(function, |function, argument| {
            let argument = self.draft(argument);
            self.applied(function, argument)
        })
    }

    fn expr(&mut self, expr: &'a Expr) -> Type {
        if self.fuel == 0 || self.depth == DEEPEST {
            return self.checker.fresh();
        }
        (self.fuel, self.depth) = (self.fuel - 1, self.depth + 1);
        let ty = self.shape(expr);
        self.depth -= 1;
        ty
    }

    fn shape(&mut self, expr: &'a Expr) -> Type {
        let unknown = self.checker.fresh();
        let has_plain_lists = !self.checker.has(Extension::OverloadedLists);
        match &expr.kind {
            // A type that was learnt from this very use is no evidence about it.
            ExprKind::Variable(_) | ExprKind::Constructor(_) => {
                let declared = self
                    .checker
                    .declared_type(expr)
                    .filter(|&ty| Part::of(ty).learnt_at != Some(expr.span));
                declared.map_or(unknown, |ty| self.instance_of(ty))
            }
            ExprKind::Apply(..) => {
                let Call { head, arguments } = Call::of(expr);
                self.draft(&Draft::call(head, arguments.into_iter().map(Draft::Written)))
            }
            ExprKind::Literal(Literal::Char(_)) => Type::known(&known::CHAR),
            ExprKind::Literal(Literal::String(_))
                if self.checker.has(Extension::OverloadedStrings) =>
            {
                self.member_of(&known::IS_STRING)
            }
            ExprKind::Literal(Literal::String(_)) => Type::string(),
            ExprKind::Literal(Literal::Integer(_)) => self.member_of(&known::NUM),
            ExprKind::Literal(_) => self.member_of(&known::FRACTIONAL),
            ExprKind::Negate(inner) | ExprKind::Annotated(inner, _) => self.expr(inner),
            ExprKind::If(_, yes, no) => {
                let (yes, no) = (self.expr(yes), self.expr(no));
                self.meet(yes, no);
                yes
            }
            ExprKind::RightSection { operator, operand } => {
                let (operator, operand) = (self.expr(operator), self.expr(operand));
                let partial = self.applied(operator, unknown);
                Type::function(unknown, self.applied(partial, operand))
            }
            ExprKind::Lambda(clauses) => {
                let arity = clauses.first().map_or(1, |clause| clause.patterns.len());
                (0..arity).fold(unknown, |result, _| Type::function(self.checker.fresh(), result))
            }
            ExprKind::Tuple(items) => {
                self.draft(&Draft::Tuple(items.iter().map(Draft::Written).collect()))
            }
            ExprKind::List(items) if has_plain_lists => {
                Type::list(items.first().map_or(unknown, |first| self.expr(first)))
            }
            ExprKind::Range { from, .. } if has_plain_lists => Type::list(self.expr(from)),
            ExprKind::Comprehension(..) => Type::list(unknown),
            _ => unknown,
        }
    }

    fn member_of(&mut self, class: &Known) -> Type {
        let ty = self.checker.fresh();
        self.constraints.push(Type::known(class).apply(ty));
        ty
    }
}
