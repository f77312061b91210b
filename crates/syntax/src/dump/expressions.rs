//! Outlines of expressions, patterns and statements.

use super::types::tuple_constructor;
use super::{Node, Outline, leaf};
use crate::{
    Alternative, Argument, Body, ChainItem, Clause, Expression, ExpressionKind, Field, Fields,
    Guarded, ImplicitBinding, Literal, LocalInstance, Pattern, PatternKind, QualifiedName,
    RightSide, RowAction, RowField, Statement, StatementKind,
};

impl Outline for Expression {
    fn outline(&self) -> Node {
        use ExpressionKind::*;
        match &*self.kind {
            Variable(name) | Constructor(name) => name.outline(),
            TupleConstructor(size) => leaf(tuple_constructor(*size)),
            Hole => leaf("_"),
            ImplicitParameter(name) => leaf(format!("?{name}")),
            Literal(literal) => literal.outline(),
            Apply(function, arguments) => leaf("apply").with(function).with_all(arguments),
            Operators(items) => leaf("operators").with_all(items),
            LeftSection(operand, name) => leaf("section").with(operand).with_nodes([infix(name)]),
            RightSection(name, operand) => leaf("section").with_nodes([infix(name)]).with(operand),
            Parenthesised(inner) => inner.outline(),
            Lambda(patterns, body) => leaf("lambda").with_group("parameters", patterns).with(body),
            LambdaCase(alternatives) => leaf("lambda-case").with_all(alternatives),
            LambdaCases(clauses) => leaf("lambda-cases").with_all(clauses),
            Let(bindings, body) => leaf("let").with_all(bindings).with_group("in", [body]),
            LetImplicit(bindings, body) => leaf("let").with_all(bindings).with_group("in", [body]),
            LetInstance(instance, body) => leaf("let").with(&**instance).with_group("in", [body]),
            If(condition, yes, no) => {
                leaf("if").with(condition).with_group("then", [yes]).with_group("else", [no])
            }
            MultiWayIf(guarded) => leaf("if").with_all(guarded),
            Case(scrutinee, alternatives) => leaf("case").with(scrutinee).with_all(alternatives),
            Do(statements) => leaf("do").with_all(statements),
            RecursiveDo(statements) => leaf("mdo").with_all(statements),
            Tuple(items) => collection("tuple", "()", items),
            TupleSection(items) => leaf("tuple-section").with_nodes(
                items.iter().map(|item| item.as_ref().map_or(leaf("_"), Outline::outline)),
            ),
            List(items) => collection("list", "[]", items),
            Range { from, then, to } => leaf("range")
                .with_group("from", [from])
                .with_group("then", then)
                .with_group("to", to),
            Comprehension(element, branches) => leaf("comprehension")
                .with(element)
                .with_nodes(branches.iter().map(|branch| leaf("for").with_all(branch))),
            Construct(name, fields) => record(name, fields),
            Update(subject, fields) => leaf("update").with(subject).with_all(fields),
            Select(subject, label) => leaf("select").with(subject).with(label),
            Selector(labels) => leaf("selector").with_all(labels),
            Row(fields, rest) => leaf("row").with_all(fields).with_group("rest", rest),
            Signature(inner, ty) => leaf("has-type").with(inner).with(ty),
        }
    }
}

impl Outline for Pattern {
    fn outline(&self) -> Node {
        use PatternKind::*;
        match &*self.kind {
            Wildcard => leaf("_"),
            Variable(name) => name.outline(),
            Literal(literal) => literal.outline(),
            Negative(literal) => leaf("negate").with(literal),
            NPlusK(name, literal) => leaf("n+k").with(name).with(literal),
            Constructor { name, types, arguments } => name
                .outline()
                .with_nodes(types.iter().map(|ty| leaf("@").with(ty)))
                .with_all(arguments),
            Operators(first, rest) => leaf("operators").with(first).with_nodes(
                rest.iter().flat_map(|(name, operand)| [infix(name), operand.outline()]),
            ),
            Record(name, fields) => record(name, fields),
            Tuple(items) => collection("tuple", "()", items),
            List(items) => collection("list", "[]", items),
            As(name, inner) => leaf("as").with(name).with(inner),
            Lazy(inner) => leaf("lazy").with(inner),
            Bang(inner) => leaf("strict").with(inner),
            View(view, inner) => leaf("view").with(view).with(inner),
            Signature(inner, ty) => leaf("has-type").with(inner).with(ty),
            Parenthesised(inner) => inner.outline(),
            Row(fields, rest) => leaf("row")
                .with_nodes(
                    fields.iter().map(|(label, value)| leaf(format!("{label} =")).with(value)),
                )
                .with_group("rest", rest),
        }
    }
}

fn infix(name: &QualifiedName) -> Node {
    leaf(if name.is_operator() { name.to_string() } else { format!("`{name}`") })
}

fn collection<T: Outline>(label: &str, empty: &str, items: &[T]) -> Node {
    leaf(if items.is_empty() { empty } else { label }).with_all(items)
}

fn record<T: Outline>(name: &QualifiedName, fields: &Fields<T>) -> Node {
    leaf("record")
        .with(name)
        .with_all(&fields.fields)
        .with_nodes(fields.wildcard.map(|_| leaf("..")))
}

impl Outline for Literal {
    fn outline(&self) -> Node {
        let escaped = |code: &u32| match char::from_u32(*code) {
            Some(special @ ('\n' | '\t' | '\\' | '"')) => special.escape_default().to_string(),
            Some(plain) if !plain.is_control() => plain.to_string(),
            _ => format!("\\{code}\\&"),
        };
        leaf(match self {
            Literal::Integer(value) => value.to_string(),
            Literal::Fractional { mantissa, exponent } => format!("{mantissa}e{exponent}"),
            Literal::Char(code) => format!("'{}'", escaped(code).trim_end_matches("\\&")),
            Literal::String(text) => {
                format!("\"{}\"", text.iter().map(escaped).collect::<String>())
            }
            Literal::Unboxed { ty, is_negative, value } => {
                let sign = if *is_negative { "-" } else { "" };
                return leaf(format!("{sign}{ty:?}#")).with(&**value);
            }
        })
    }
}

impl Outline for Argument {
    fn outline(&self) -> Node {
        match self {
            Argument::Value(value) => value.outline(),
            Argument::Type(ty) => leaf("@").with(ty),
        }
    }
}

impl Outline for ChainItem {
    fn outline(&self) -> Node {
        match self {
            ChainItem::Operand(operand) => operand.outline(),
            ChainItem::Operator(name) => infix(name),
            ChainItem::Negation(_) => leaf("-"),
        }
    }
}

impl<T: Outline> Outline for Field<T> {
    fn outline(&self) -> Node {
        leaf(format!("{} =", self.name)).with(&self.value)
    }
}

impl Outline for RowField {
    fn outline(&self) -> Node {
        let sign = if self.action == RowAction::Update { ":=" } else { "=" };
        leaf(format!("{} {sign}", self.label)).with(&self.value)
    }
}

impl Outline for Statement {
    fn outline(&self) -> Node {
        match &self.kind {
            StatementKind::Expression(expression) => expression.outline(),
            StatementKind::Bind(pattern, action) => leaf("bind").with(pattern).with(action),
            StatementKind::Let(bindings) => leaf("let").with_all(bindings),
            StatementKind::LetImplicit(bindings) => leaf("let").with_all(bindings),
            StatementKind::LetInstance(instance) => leaf("let").with(&**instance),
            StatementKind::Recursive(statements) => leaf("rec").with_all(statements),
        }
    }
}

impl Outline for ImplicitBinding {
    fn outline(&self) -> Node {
        leaf(format!("?{} =", self.name)).with(&self.value)
    }
}

impl Outline for LocalInstance {
    fn outline(&self) -> Node {
        leaf("instance").with_group("@", [&self.binder]).with(&self.head).with_all(&self.body)
    }
}

impl Outline for Alternative {
    fn outline(&self) -> Node {
        leaf("alternative").with(&self.pattern).with_right_side(&self.right)
    }
}

impl Outline for Clause {
    fn outline(&self) -> Node {
        leaf("clause").with_clause(self)
    }
}

impl Outline for Guarded {
    fn outline(&self) -> Node {
        leaf("guarded").with_group("when", &self.guards).with(&self.body)
    }
}

impl Node {
    pub(super) fn with_clause(self, clause: &Clause) -> Node {
        self.with_group("parameters", &clause.patterns).with_right_side(&clause.right)
    }

    pub(super) fn with_right_side(self, right: &RightSide) -> Node {
        let node = match &right.body {
            Body::Plain(body) => self.with(body),
            Body::Guarded(guarded) => self.with_all(guarded),
        };
        node.with_group("where", &right.bindings).with_group("where", &right.implicit)
    }
}
