//! Expressions and statements.

use dictum_lexer::{Token, needs_extension};
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{
    Alternative, Argument, ChainItem, Clause, Expression, ExpressionKind, Extension, Field, Fields,
    Guarded, LocalInstance, Pattern, QualifiedName, RowAction, RowField, Statement, StatementKind,
    Type,
};

use super::{Builder, Entry, pushed};
use crate::codes;

/// All of an expression up to the body of its last lambda, `let` or `if`: `a + f \x ->`.
pub struct Head {
    chain: Vec<ChainItem>,
    function: Option<Expression>,
    opener: Opener,
    opener_span: Span,
}

pub enum Opener {
    Lambda(Vec<Pattern>),
    Let(Vec<Entry>),
    Instance(Box<LocalInstance>),
    If(Expression, Expression),
}

pub enum RecordEntry {
    Field(QualifiedName, Option<Expression>),
    Wildcard(Span),
}

impl Head {
    pub fn new(
        chain: Vec<ChainItem>,
        function: Option<Expression>,
        (opener, opener_span): (Opener, Span),
    ) -> Head {
        Head { chain, function, opener, opener_span }
    }
}

impl Builder<'_> {
    pub fn expression(&self, kind: ExpressionKind) -> Expression {
        Expression::new(kind, self.span())
    }

    pub fn reference(&self, name: QualifiedName) -> Expression {
        self.expression(match name.is_constructor() {
            true => ExpressionKind::Constructor(name),
            false => ExpressionKind::Variable(name),
        })
    }

    pub fn chain(&self, mut items: Vec<ChainItem>) -> Expression {
        let span = item_span(&items[0]).to(item_span(&items[items.len() - 1]));
        let is_alone = items.len() == 1;
        match items.pop_if(|_| is_alone) {
            Some(ChainItem::Operand(only)) => only,
            _ => Expression::new(ExpressionKind::Operators(items), span),
        }
    }

    pub fn tight_negation(&self, minus: Token, operand: Expression) -> Expression {
        let negated =
            self.chain(vec![ChainItem::Negation(minus.span), ChainItem::Operand(operand)]);
        self.expression(ExpressionKind::Parenthesised(negated))
    }

    pub fn annotated(&self, chain: Vec<ChainItem>, ty: Type) -> Expression {
        self.expression(ExpressionKind::Signature(self.chain(chain), ty))
    }

    pub fn complete_head(&self, head: Head, body: Expression) -> Expression {
        let span = head.opener_span.to(body.span);
        let kind = match head.opener {
            Opener::Lambda(patterns) => ExpressionKind::Lambda(patterns, body),
            Opener::Instance(instance) => ExpressionKind::LetInstance(instance, body),
            Opener::If(condition, yes) => ExpressionKind::If(condition, yes, body),
            Opener::Let(entries) => match self.local_bindings(entries) {
                (declarations, implicit) if implicit.is_empty() => {
                    ExpressionKind::Let(declarations, body)
                }
                (_, implicit) => ExpressionKind::LetImplicit(implicit, body),
            },
        };
        let mut last = Expression::new(kind, span);
        if let Some(function) = head.function {
            last = self.apply(function, last);
        }
        self.chain(pushed(head.chain, ChainItem::Operand(last)))
    }

    pub fn apply(&self, function: Expression, argument: Expression) -> Expression {
        if !self.has(Extension::BlockArguments) {
            self.refuse_block_application(&function, &argument);
        }
        applied(function, argument.span, Argument::Value(argument))
    }

    fn refuse_block_application(&self, function: &Expression, argument: &Expression) {
        let block = match (block_name(function), block_name(argument)) {
            (None, None) => return,
            (block, _) => block,
        };
        let Some(first) = self.tokens_in(argument.span).next() else { return };
        let as_argument = |name| {
            needs_extension(
                Extension::BlockArguments,
                first.span,
                &format!("{name} as an argument"),
            )
        };
        self.report(match block {
            Some(name) if first.starts_line => {
                let message = "this line is indented less than the others in its block";
                Diagnostic::error(codes::INDENTATION, first.span, message)
                    .note(format!("that ends the block, and makes this an argument of {name}"))
                    .hint("line it up with the lines above it")
            }
            Some(name) => needs_extension(
                Extension::BlockArguments,
                first.span,
                &format!("giving an argument to {name}"),
            ),
            None if first.starts_line => as_argument(block_name(argument).unwrap_or_default())
                .hint("or, if this line should not continue the one before, indent it less"),
            None => as_argument(block_name(argument).unwrap_or_default())
                .hint("or put `$` before it, or parentheses round it"),
        });
    }

    pub fn apply_to_type(&self, function: Expression, ty: Type) -> Expression {
        self.require(Extension::TypeApplications, ty.span, "a type argument");
        applied(function, ty.span, Argument::Type(ty))
    }

    pub fn separated_branch(&self) {
        let what = "a `then` or `else` that lines up with its `if` in a block";
        self.require(Extension::DoAndIfThenElse, self.span(), what);
    }

    pub fn do_block(&self, keyword: Token, statements: Vec<Statement>) -> Expression {
        let error = match statements.last() {
            Some(Statement { kind: StatementKind::Expression(_), .. }) => None,
            Some(last) => Some(
                Diagnostic::error(
                    codes::DO_ENDING,
                    last.span,
                    "the last statement of a `do` block must be an expression",
                )
                .label("nothing could use what this binds")
                .hint("add a last line such as `pure ()`, lined up with this one"),
            ),
            None => Some(
                Diagnostic::error(codes::DO_ENDING, keyword.span, "this `do` block is empty").hint(
                    "its statements must be indented further than the line that it is part of",
                ),
            ),
        };
        match (error, keyword.kind) {
            (Some(error), _) => self.broken(self.reject(error)),
            (None, dictum_lexer::Kind::Mdo) => {
                self.expression(ExpressionKind::RecursiveDo(statements))
            }
            (None, _) => self.expression(ExpressionKind::Do(statements)),
        }
    }

    /// What is left in the tree where an error has been reported.
    fn broken(&self, _reported: Option<()>) -> Expression {
        self.expression(ExpressionKind::Hole)
    }

    pub fn statement(&self, kind: StatementKind) -> Statement {
        Statement { kind, span: self.span() }
    }

    pub fn bind(&self, pattern: Expression, action: Expression) -> Statement {
        let last_line = self.tokens_in(pattern.span).skip(1).filter(|it| it.starts_line).last();
        let known_errors = self.diagnostics.borrow().len();
        let pattern = self.pattern(pattern);
        // A "pattern" that is no pattern, and runs over two lines, is two statements run together.
        if let Some(first) = last_line.filter(|_| self.diagnostics.borrow().len() > known_errors) {
            self.diagnostics.borrow_mut().truncate(known_errors);
            let message = "this line is indented more than the others in its block";
            let error = Diagnostic::error(codes::INDENTATION, first.span, message)
                .note("a line that is indented further continues the one before it");
            self.report(error.hint("line it up with the statement above it"));
        }
        self.statement(StatementKind::Bind(pattern, action))
    }

    pub fn let_statement(&self, entries: Vec<Entry>) -> Statement {
        self.statement(match self.local_bindings(entries) {
            (declarations, implicit) if implicit.is_empty() => StatementKind::Let(declarations),
            (_, implicit) => StatementKind::LetImplicit(implicit),
        })
    }

    pub fn case(&self, scrutinee: Expression, alternatives: Vec<Alternative>) -> Expression {
        self.check_alternatives(&alternatives);
        self.expression(ExpressionKind::Case(scrutinee, alternatives))
    }

    pub fn lambda_case(&self, alternatives: Vec<Alternative>) -> Expression {
        self.require(Extension::LambdaCase, self.keyword(), "`\\case`");
        self.check_alternatives(&alternatives);
        self.expression(ExpressionKind::LambdaCase(alternatives))
    }

    fn check_alternatives(&self, alternatives: &[Alternative]) {
        if alternatives.is_empty() {
            self.require(Extension::EmptyCase, self.span(), "a `case` with no alternatives");
        }
    }

    pub fn lambda_cases(&self, clauses: Vec<Clause>) -> Expression {
        if clauses.is_empty() {
            let message = "`\\cases` needs at least one alternative";
            return self.broken(self.malformed(self.span(), message, "for none, use `\\case {}`"));
        }
        self.expression(ExpressionKind::LambdaCases(clauses))
    }

    pub fn multi_way_if(&self, guarded: Vec<Guarded>) -> Expression {
        self.require(Extension::MultiWayIf, self.keyword(), "an `if` with guards");
        self.expression(ExpressionKind::MultiWayIf(guarded))
    }

    pub fn tuple(&self, components: Vec<Option<Expression>>) -> Expression {
        self.expression(if components.iter().all(Option::is_some) {
            ExpressionKind::Tuple(components.into_iter().flatten().collect())
        } else if components.iter().all(Option::is_none) {
            ExpressionKind::TupleConstructor(components.len())
        } else {
            self.require(Extension::TupleSections, self.span(), "a tuple with a missing component");
            ExpressionKind::TupleSection(components)
        })
    }

    pub fn range(&self, starts: Vec<Expression>, to: Option<Expression>) -> Expression {
        let mut starts = starts.into_iter();
        let (Some(from), then, None) = (starts.next(), starts.next(), starts.next()) else {
            let message = "a range has at most two values before its `..`";
            let hint = "the first two give the step, as in `[1, 3 .. 9]`";
            return self.broken(self.malformed(self.span(), message, hint));
        };
        self.expression(ExpressionKind::Range { from, then, to })
    }

    pub fn comprehension(&self, element: Expression, branches: Vec<Vec<Statement>>) -> Expression {
        if let Some(second) = branches.get(1) {
            self.require(
                Extension::ParallelListComp,
                second[0].span,
                "a comprehension with a second `|`",
            );
        }
        self.expression(ExpressionKind::Comprehension(element, branches))
    }

    pub fn record(&self, subject: Expression, entries: Vec<RecordEntry>) -> Expression {
        self.require(Extension::TraditionalRecordSyntax, self.span(), "record syntax");
        let fields = self.fields(entries);
        let (span, message) = match (&*subject.kind, fields.wildcard) {
            (ExpressionKind::Constructor(name), _) => {
                return self.expression(ExpressionKind::Construct(*name, fields));
            }
            (_, Some(wildcard)) => (wildcard, "`..` cannot stand in a record update"),
            (_, None) if fields.fields.is_empty() => {
                (self.span(), "a record update needs at least one field")
            }
            (_, None) => return self.expression(ExpressionKind::Update(subject, fields.fields)),
        };
        self.broken(self.malformed(
            span,
            message,
            "name the fields to change: `record { field = value }`",
        ))
    }

    fn fields(&self, entries: Vec<RecordEntry>) -> Fields<Expression> {
        let mut fields = Fields { fields: Vec::new(), wildcard: None };
        for entry in entries {
            if let Some(wildcard) = fields.wildcard.take() {
                self.report(Diagnostic::error(
                    codes::MALFORMED,
                    wildcard,
                    "`..` must come after every field",
                ));
            }
            match entry {
                RecordEntry::Field(name, Some(value)) => fields.fields.push(Field { name, value }),
                RecordEntry::Field(name, None) => {
                    self.require(Extension::NamedFieldPuns, name.span, "a field with no `=`");
                    let variable = ExpressionKind::Variable(name.identifier().into());
                    fields.fields.push(Field { name, value: Expression::new(variable, name.span) });
                }
                RecordEntry::Wildcard(span) => {
                    self.require(Extension::RecordWildCards, span, "`..` among a record's fields");
                    fields.wildcard = Some(span);
                }
            }
        }
        fields
    }

    pub fn row(&self, fields: Vec<RowField>, rest: Option<Expression>) -> Expression {
        self.require(Extension::ExtensibleRecords, self.keyword(), "an anonymous record");
        if let (Some(field), None) =
            (fields.iter().find(|it| it.action == RowAction::Update), &rest)
        {
            let message = "`:=` updates a field, but there is no record to update";
            let hint = "write `#{ x := value | record }`, or use `=` to make a new record";
            return self.broken(self.malformed(field.label.span, message, hint));
        }
        self.expression(ExpressionKind::Row(fields, rest))
    }
}

fn item_span(item: &ChainItem) -> Span {
    match item {
        ChainItem::Operand(operand) => operand.span,
        ChainItem::Operator(operator) => operator.span,
        ChainItem::Negation(span) => *span,
    }
}

fn applied(mut function: Expression, last: Span, argument: Argument) -> Expression {
    let span = function.span.to(last);
    let ExpressionKind::Apply(_, arguments) = &mut *function.kind else {
        return Expression::new(ExpressionKind::Apply(function, vec![argument]), span);
    };
    arguments.push(argument);
    Expression { span, ..function }
}

/// The name of a form that needs parentheses in an application, unless `BlockArguments` is on.
pub(super) fn block_name(expression: &Expression) -> Option<&'static str> {
    use ExpressionKind::*;
    match *expression.kind {
        Do(_) | RecursiveDo(_) => Some("a `do` block"),
        Case(..) => Some("a `case`"),
        Lambda(..) | LambdaCase(_) | LambdaCases(_) => Some("a lambda"),
        Let(..) | LetImplicit(..) | LetInstance(..) => Some("a `let`"),
        If(..) | MultiWayIf(_) => Some("an `if`"),
        _ => None,
    }
}
