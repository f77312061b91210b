//! Expressions, clauses and right-hand sides.

use dictum_known as known;
use dictum_named::{
    AnonymousField, Argument, Associativity, Bindings, Clause, Expr, ExprKind, Guarded, Local,
    Pattern, PatternKind, Rhs, Variable,
};
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{
    self as syntax, ChainItem, Expression, ExpressionKind, Identifier, QualifiedName,
};

use crate::codes;
use crate::entity::{Entity, Namespace};
use crate::fixity::{Fixity, Link, Operand, Operator};
use crate::locals::Binder;
use crate::resolver::Resolver;

impl Operand for Expr {
    type Function = Expr;

    fn infix(function: Expr, left: Expr, right: Expr, span: Span) -> Expr {
        Expr { span, kind: applied(function, [left, right]) }
    }
}

pub fn applied(function: Expr, arguments: impl IntoIterator<Item = Expr>) -> ExprKind {
    ExprKind::Apply(function.into(), arguments.into_iter().map(Argument::Value).collect())
}

pub fn local_expression(local: Local, span: Span) -> Expr {
    Expr { span, kind: ExprKind::Variable(Variable::Local(local)) }
}

pub fn local_pattern(local: Local, span: Span) -> Pattern {
    Pattern { span, kind: PatternKind::Variable(Variable::Local(local)) }
}

/// A clause with no guards and no `where`.
pub fn plain_clause(patterns: Vec<Pattern>, body: Expr, span: Span) -> Clause {
    let alternatives = vec![Guarded { guards: Vec::new(), body }];
    Clause { span, patterns, rhs: Rhs { bindings: Bindings::default(), alternatives } }
}

impl Resolver<'_> {
    pub fn boxed(&mut self, expression: &Expression) -> Box<Expr> {
        Box::new(self.expression(expression))
    }

    fn expressions(&mut self, expressions: &[Expression]) -> Vec<Expr> {
        expressions.iter().map(|expression| self.expression(expression)).collect()
    }

    pub fn expression(&mut self, expression: &Expression) -> Expr {
        use ExpressionKind as Written;
        let span = expression.span;
        let kind = match &*expression.kind {
            Written::Parenthesised(inner) => return self.expression(inner),
            Written::Variable(name) => self.variable_or_hole(*name),
            Written::Constructor(name) => {
                self.constructor(*name).map_or(ExprKind::Error, ExprKind::Constructor)
            }
            Written::TupleConstructor(size) => ExprKind::Constructor(known::tuple(*size)),
            Written::Hole => self.hole("_"),
            Written::ImplicitParameter(name) => ExprKind::Implicit(name.text),
            Written::Literal(literal) => ExprKind::Literal(literal.clone()),
            Written::Apply(function, arguments) => self.application(function, arguments),
            Written::Operators(_) => return self.chain(expression).0,
            Written::LeftSection(operand, name) => {
                self.section(*name, operand, Associativity::Left)
            }
            Written::RightSection(name, operand) => {
                self.section(*name, operand, Associativity::Right)
            }
            Written::Lambda(patterns, body) => self.scoped(|this| {
                let patterns = this.parameters(patterns);
                ExprKind::Lambda(vec![plain_clause(patterns, this.expression(body), span)])
            }),
            Written::LambdaCase(alternatives) => ExprKind::Lambda(self.alternatives(alternatives)),
            Written::LambdaCases(clauses) => ExprKind::Lambda(self.clauses("\\cases", clauses)),
            Written::Case(subject, alternatives) => {
                ExprKind::Case(self.boxed(subject), self.alternatives(alternatives))
            }
            Written::Let(block, body) => self.scoped(|this| {
                ExprKind::Let(this.local_bindings(block, Binder::Let).into(), this.boxed(body))
            }),
            Written::LetImplicit(block, body) => {
                ExprKind::Let(self.implicit_bindings(block).into(), self.boxed(body))
            }
            Written::LetInstance(instance, body) => self.scoped(|this| {
                ExprKind::LetInstance(this.local_instance(instance).into(), this.boxed(body))
            }),
            Written::If(test, yes, no) => {
                ExprKind::If(self.boxed(test), self.boxed(yes), self.boxed(no))
            }
            Written::MultiWayIf(alternatives) => ExprKind::MultiWayIf(Box::new(Rhs {
                bindings: Bindings::default(),
                alternatives: self.guarded(alternatives),
            })),
            Written::Do(statements) => self.do_block(statements, &[]),
            Written::RecursiveDo(statements) => self.recursive_do(statements, span),
            Written::Comprehension(element, branches) => {
                self.comprehension(element, branches, span)
            }
            Written::Tuple(items) => ExprKind::Tuple(self.expressions(items)),
            Written::TupleSection(items) => self.tuple_section(items, span),
            Written::List(items) => ExprKind::List(self.expressions(items)),
            Written::Range { from, then, to } => ExprKind::Range {
                from: self.boxed(from),
                then: then.as_ref().map(|then| self.boxed(then)),
                to: to.as_ref().map(|to| self.boxed(to)),
            },
            Written::Construct(name, fields) => self.construction(*name, fields),
            Written::Update(record, fields) => self.update(record, fields, span),
            Written::Select(record, label) => self.selection(record, *label),
            Written::Selector(labels) => self.selector_section(labels, span),
            Written::Row(fields, rest) => self.row(fields, rest.as_ref()),
            Written::Signature(inner, ty) => self.annotated(inner, ty),
        };
        Expr { span, kind }
    }

    fn variable_or_hole(&mut self, name: QualifiedName) -> ExprKind {
        let is_hole = name.text.as_str().starts_with('_')
            && name.qualifier.is_none()
            && self.local(name).is_none()
            && self.find(Namespace::Value, name, Entity::is_ordinary) == Err(Vec::new());
        if is_hole {
            return self.hole(name.text.as_str());
        }
        self.variable(name).map_or(ExprKind::Error, ExprKind::Variable)
    }

    fn hole(&mut self, text: &str) -> ExprKind {
        self.has_hole = true;
        ExprKind::Hole(text.into())
    }

    fn application(&mut self, function: &Expression, arguments: &[syntax::Argument]) -> ExprKind {
        let function = self.boxed(function);
        let arguments = arguments.iter().map(|argument| match argument {
            syntax::Argument::Value(value) => Argument::Value(self.expression(value)),
            syntax::Argument::Type(ty) => Argument::Type(self.ty(ty)),
        });
        ExprKind::Apply(function, arguments.collect())
    }

    fn annotated(&mut self, inner: &Expression, ty: &syntax::Type) -> ExprKind {
        let signed = self.signature(ty);
        self.expect_record(inner, &signed.scheme.body, 0);
        self.scoped(|this| {
            this.bring_into_scope(&signed.scoped);
            ExprKind::Annotated(this.boxed(inner), signed.scheme.into())
        })
    }

    fn operator(&mut self, name: QualifiedName) -> (Operator, Expr) {
        let kind = if name.is_constructor() {
            self.constructor(name).map_or(ExprKind::Error, ExprKind::Constructor)
        } else {
            self.variable_or_hole(name)
        };
        let fixity = match kind {
            ExprKind::Variable(Variable::Local(local)) => Some(self.locals.of(local).fixity),
            ExprKind::Variable(Variable::Global(name)) | ExprKind::Constructor(name) => {
                Some(self.fixity_of(name))
            }
            ExprKind::Hole(_) => Some(Fixity::DEFAULT),
            _ => None,
        };
        (Operator { text: name.text, span: name.span, fixity }, Expr { span: name.span, kind })
    }

    /// Any expression, with the operator at its root if it is a chain.
    fn chain(&mut self, expression: &Expression) -> (Expr, Option<Operator>) {
        let ExpressionKind::Operators(items) = &*expression.kind else {
            return (self.expression(expression), None);
        };
        let negate = |operand: Expr, span| Expr { span, kind: ExprKind::Negate(operand.into()) };
        let earlier_errors = self.unbound.len();
        let links = items.iter().map(|item| match item {
            ChainItem::Operand(operand) => Link::Operand(self.expression(operand), operand.span),
            ChainItem::Negation(span) => Link::Negation(*span, negate),
            ChainItem::Operator(name) => {
                let (operator, function) = self.operator(*name);
                Link::Operator(operator, function)
            }
        });
        let links = links.collect();
        self.suggest_selections(items, earlier_errors);
        match self.group(links) {
            Ok(grouped) => (grouped.tree, grouped.root),
            Err(_) => (Expr { span: expression.span, kind: ExprKind::Error }, None),
        }
    }

    /// `side` is where the operand stands.
    fn section(
        &mut self,
        name: QualifiedName,
        operand: &Expression,
        side: Associativity,
    ) -> ExprKind {
        let (outer, function) = self.operator(name);
        let (operand, root) = self.chain(operand);
        if root.is_some_and(|inner| !self.check_section(outer, inner, side)) {
            ExprKind::Error
        } else if side == Associativity::Left {
            applied(function, [operand])
        } else {
            ExprKind::RightSection { operator: function.into(), operand: operand.into() }
        }
    }

    /// `(, e)` is `(\y x -> (x, y)) e`, so that all uses of the section share `e`.
    fn tuple_section(&mut self, items: &[Option<Expression>], span: Span) -> ExprKind {
        let (mut given, mut missing) = (Vec::new(), Vec::new());
        let (mut components, mut arguments) = (Vec::new(), Vec::new());
        for item in items {
            let value = item.as_ref().map(|item| self.expression(item));
            match value {
                Some(
                    atom @ Expr {
                        kind:
                            ExprKind::Variable(_) | ExprKind::Constructor(_) | ExprKind::Literal(_),
                        ..
                    },
                ) => components.push(atom),
                _ => {
                    let span = value.as_ref().map_or(span, |value| value.span);
                    let local = self.locals.invent("component", span);
                    components.push(local_expression(local, span));
                    if value.is_some() { &mut given } else { &mut missing }
                        .push(local_pattern(local, span));
                    arguments.extend(value);
                }
            }
        }
        given.extend(missing);
        let tuple = Expr { span, kind: ExprKind::Tuple(components) };
        let kind = ExprKind::Lambda(vec![plain_clause(given, tuple, span)]);
        if arguments.is_empty() { kind } else { applied(Expr { span, kind }, arguments) }
    }

    fn selection(&mut self, record: &Expression, label: Identifier) -> ExprKind {
        self.use_label(label);
        ExprKind::Select(self.boxed(record), label.text)
    }

    fn selector_section(&mut self, labels: &[Identifier], span: Span) -> ExprKind {
        let record = self.locals.invent("record", span);
        let body = labels.iter().fold(local_expression(record, span), |inner, &label| {
            self.use_label(label);
            Expr { span, kind: ExprKind::Select(inner.into(), label.text) }
        });
        ExprKind::Lambda(vec![plain_clause(vec![local_pattern(record, span)], body, span)])
    }

    /// Only inference knows which field `e.x` means, so it counts as a use of each.
    fn use_label(&mut self, label: Identifier) {
        let namesakes = self.globals.named(Namespace::Value, label.text);
        for candidate in
            namesakes.filter(|&it| self.globals.entity(it).is_field()).collect::<Vec<_>>()
        {
            self.use_global(candidate);
        }
    }

    fn row(&mut self, fields: &[syntax::RowField], rest: Option<&Expression>) -> ExprKind {
        let fields = fields.iter().map(|field| AnonymousField {
            span: field.label.span,
            label: field.label.text,
            is_update: field.action == syntax::RowAction::Update,
            value: self.expression(&field.value),
        });
        ExprKind::Anonymous(fields.collect(), rest.map(|rest| self.boxed(rest)))
    }

    fn alternatives(&mut self, alternatives: &[syntax::Alternative]) -> Vec<Clause> {
        let clause = |it: &syntax::Alternative| {
            self.clause(std::slice::from_ref(&it.pattern), &it.right, it.span)
        };
        alternatives.iter().map(clause).collect()
    }

    /// The equations of `name`, or an error if they differ in their numbers of patterns.
    pub fn clauses<'c>(
        &mut self,
        name: &str,
        clauses: impl IntoIterator<Item = &'c syntax::Clause>,
    ) -> Vec<Clause> {
        let mut resolved: Vec<Clause> = Vec::new();
        let mut is_reported = false;
        for clause in clauses {
            let clause = self.clause(&clause.patterns, &clause.right, clause.span);
            match resolved.first().filter(|first| first.patterns.len() != clause.patterns.len()) {
                None => resolved.push(clause),
                Some(_) if is_reported => {}
                Some(first) => {
                    is_reported = true;
                    self.report(uneven_clauses(name, first, &clause));
                }
            }
        }
        if is_reported {
            // Which of the clauses is the wrong one is not known, so none is checked.
            let span = resolved[0].span;
            return vec![plain_clause(Vec::new(), Expr { span, kind: ExprKind::Error }, span)];
        }
        resolved
    }

    fn clause(
        &mut self,
        patterns: &[syntax::Pattern],
        right: &syntax::RightSide,
        span: Span,
    ) -> Clause {
        self.scoped(|this| Clause {
            span,
            patterns: this.parameters(patterns),
            rhs: this.right_side(right),
        })
    }

    pub fn right_side(&mut self, right: &syntax::RightSide) -> Rhs {
        self.scoped(|this| {
            let bindings = if right.implicit.is_empty() {
                this.local_bindings(&right.bindings, Binder::Where)
            } else {
                this.implicit_bindings(&right.implicit)
            };
            let alternatives = match &right.body {
                syntax::Body::Plain(body) => {
                    vec![Guarded { guards: Vec::new(), body: this.expression(body) }]
                }
                syntax::Body::Guarded(alternatives) => this.guarded(alternatives),
            };
            Rhs { bindings, alternatives }
        })
    }

    fn guarded(&mut self, alternatives: &[syntax::Guarded]) -> Vec<Guarded> {
        let resolve = |alternative: &syntax::Guarded| {
            let (guards, body) = self.statements_then(&alternative.guards, &alternative.body);
            Guarded { guards, body }
        };
        alternatives.iter().map(resolve).collect()
    }
}

fn uneven_clauses(name: &str, first: &Clause, other: &Clause) -> Diagnostic {
    let heading = |clause: &Clause| match &clause.patterns[..] {
        [] => (clause.span, "no arguments".to_owned()),
        [only] => (only.span, "1 argument".to_owned()),
        all @ [first, .., last] => (first.span.to(last.span), format!("{} arguments", all.len())),
    };
    let ((first_span, first_count), (span, count)) = (heading(first), heading(other));
    let message = format!("the equations of `{name}` have different numbers of arguments");
    Diagnostic::error(codes::CLAUSE_ARITY, span, message)
        .label(format!("this one has {count}"))
        .also(first_span, format!("the first has {first_count}"))
        .hint("put parentheses round a constructor with its fields, as in `(Just x)`")
        .hint("write `_` for an argument that an equation does not need")
}
