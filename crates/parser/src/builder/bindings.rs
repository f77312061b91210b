//! Equations, signatures, fixities and pattern synonyms.

use dictum_lexer::Token;
use dictum_source::{Diagnostic, Span};
use dictum_syntax::{
    Alternative, Argument, Associativity, Body, ChainItem, Clause, ConstructorForm,
    DeclarationKind, Direction, Expression, ExpressionKind, Extension, Fixity, Guarded, Identifier,
    ImplicitBinding, Inlining, Literal, Pattern, PatternKind, PatternSynonym, QualifiedName,
    RightSide, Statement, Type,
};

use super::entries::EntryKind;
use super::patterns::variable_operator;
use super::{Builder, Entry, is_stand_in, pushed};
use crate::codes;

pub struct SynonymHead {
    pub name: Identifier,
    pub parameters: Vec<Identifier>,
    pub form: ConstructorForm,
}

/// What the left side of an `=` turns out to be.
enum LeftSide {
    Function(Identifier, Vec<Pattern>),
    Other(Expression),
}

impl Builder<'_> {
    pub fn right_side(&self, body: Body, entries: Vec<Entry>) -> RightSide {
        let (bindings, implicit) = self.local_bindings(entries);
        RightSide { body, bindings, implicit }
    }

    pub fn guarded(&self, guards: Vec<Statement>, last: Statement, body: Expression) -> Guarded {
        Guarded { guards: pushed(guards, last), body, span: self.span() }
    }

    pub fn alternative(&self, chain: Vec<ChainItem>, right: RightSide) -> Alternative {
        Alternative { pattern: self.pattern(self.chain(chain)), right, span: self.span() }
    }

    pub fn clause(&self, patterns: Vec<Pattern>, right: RightSide) -> Clause {
        Clause { patterns, right, span: self.span() }
    }

    pub fn binding(&self, chain: Vec<ChainItem>, right: RightSide) -> Entry {
        let left = self.chain(chain);
        if let ExpressionKind::ImplicitParameter(name) = *left.kind {
            return self.entry(self.implicit_binding(name, right));
        }
        self.declare(match self.left_side(left) {
            LeftSide::Function(name, patterns) => {
                DeclarationKind::Clause(name, self.clause(patterns, right))
            }
            LeftSide::Other(left) => DeclarationKind::Pattern(self.pattern(left), right),
        })
    }

    fn implicit_binding(&self, name: Identifier, right: RightSide) -> Option<EntryKind> {
        match right.body {
            Body::Plain(value) if right.bindings.is_empty() && right.implicit.is_empty() => {
                Some(EntryKind::Implicit(ImplicitBinding { name, value }))
            }
            _ => {
                let message = "an implicit parameter is bound without guards or `where`";
                self.malformed(name.span, message, "use `if` or `let` on the right")
            }
        }
    }

    fn left_side(&self, left: Expression) -> LeftSide {
        if !defines_function(&left) {
            return LeftSide::Other(left);
        }
        match *left.kind {
            ExpressionKind::Variable(name) => {
                LeftSide::Function(self.unqualified(name), Vec::new())
            }
            ExpressionKind::Operators(items) => self.infix_left_side(items),
            ExpressionKind::Apply(function, arguments) => {
                match self.left_side(without_parentheses(function)) {
                    LeftSide::Function(name, mut patterns) => {
                        patterns.extend(arguments.into_iter().filter_map(|it| self.parameter(it)));
                        LeftSide::Function(name, patterns)
                    }
                    other => other,
                }
            }
            kind => LeftSide::Other(Expression::new(kind, left.span)),
        }
    }

    fn infix_left_side(&self, mut items: Vec<ChainItem>) -> LeftSide {
        let Some((index, name)) =
            variable_operator(&items).filter(|(_, name)| name.text.as_str() != "@")
        else {
            return LeftSide::Other(self.chain(items));
        };
        let right = self.chain(items.split_off(index + 1));
        items.truncate(index);
        LeftSide::Function(self.unqualified(name), self.patterns(vec![self.chain(items), right]))
    }

    fn parameter(&self, argument: Argument) -> Option<Pattern> {
        match argument {
            Argument::Value(value) => Some(self.pattern(value)),
            Argument::Type(ty) => {
                self.unsupported(ty.span, "binding a type argument in an equation")
            }
        }
    }

    /// `x :: Int = 1`
    pub fn annotated_binding(&self, chain: Vec<ChainItem>, ty: Type, right: RightSide) -> Entry {
        let left = self.chain(chain);
        if let ExpressionKind::Variable(name) = *left.kind
            && let Some(again) =
                self.tokens_in(ty.span).find(|it| it.starts_line && it.text == name.text)
        {
            let message = format!("the definition of `{name}` is indented more than its signature");
            let error = Diagnostic::error(codes::INDENTATION, again.span, message)
                .note("a line that is indented further continues the one before it")
                .hint("line them up");
            return self.entry(self.reject(error));
        }
        let span = left.span.to(ty.span);
        let pattern = self.pattern(Expression::new(ExpressionKind::Signature(left, ty), span));
        self.declare(DeclarationKind::Pattern(pattern, right))
    }

    pub fn signature(&self, first: Vec<ChainItem>, mut names: Vec<Identifier>, ty: Type) -> Entry {
        let first = self.chain(first);
        let hint = match *first.kind {
            ExpressionKind::Variable(name) if !is_stand_in(name.text) => {
                names.insert(0, self.unqualified(name));
                return self.declare(DeclarationKind::Signature(names, ty));
            }
            _ if self.file.slice(self.keyword()) == "pattern"
                && !self.has(Extension::PatternSynonyms) =>
            {
                self.require(Extension::PatternSynonyms, self.keyword(), "a pattern synonym");
                return self.entry(None);
            }
            ExpressionKind::Constructor(_) => {
                "the name of a function or value starts with a lower-case letter"
            }
            _ => "leave out the parameters, and put an operator in parentheses",
        };
        let message = "only the name of a variable can stand before the `::` of a signature";
        self.entry(self.malformed(first.span, message, hint))
    }

    pub fn fixity(
        &self,
        associativity: Associativity,
        precedence: Option<Token>,
        operators: Vec<QualifiedName>,
    ) -> Entry {
        let value = match precedence.map(|token| self.literal(token)) {
            Some(Literal::Integer(value)) => u8::try_from(value).ok(),
            _ => Some(9),
        };
        let Some(precedence @ 0..=9) = value else {
            let span = precedence.map_or(self.span(), |token| token.span);
            let message = "a precedence must be from 0 to 9";
            return self.entry(self.malformed(span, message, "9 binds most tightly"));
        };
        let operators = operators.into_iter().map(|name| self.unqualified(name)).collect();
        self.declare(DeclarationKind::Fixity(Fixity { associativity, precedence, operators }))
    }

    pub fn inline(&self, pragma: Token, name: QualifiedName) -> Entry {
        let inlining = match pragma.text.as_str() {
            "INLINE" => Inlining::Inline,
            "INLINABLE" | "INLINEABLE" => Inlining::Inlinable,
            _ => Inlining::NoInline,
        };
        self.declare(DeclarationKind::Inline(inlining, self.unqualified(name)))
    }

    pub fn complete(&self, names: Vec<QualifiedName>) -> Entry {
        self.declare(DeclarationKind::Complete(names))
    }

    pub fn pattern_signature(&self, names: Vec<Identifier>, ty: Type) -> Entry {
        self.declare(DeclarationKind::PatternSignature(names, ty))
    }

    pub fn infix_synonym_head(
        &self,
        left: Identifier,
        name: QualifiedName,
        right: Identifier,
    ) -> SynonymHead {
        if !name.is_constructor() {
            let message = "an operator that is a pattern synonym must start with `:`";
            self.report(Diagnostic::error(codes::MALFORMED, name.span, message));
        }
        let name = self.unqualified(name);
        SynonymHead { name, parameters: vec![left, right], form: ConstructorForm::Infix }
    }

    pub fn two_way_synonym(&self, head: SynonymHead, pattern: Expression) -> Entry {
        self.synonym(head, pattern, Direction::Implicit)
    }

    pub fn matching_synonym(
        &self,
        head: SynonymHead,
        pattern: Expression,
        equations: Option<Vec<(Expression, RightSide)>>,
    ) -> Entry {
        let Some(equations) = equations else {
            return self.synonym(head, pattern, Direction::MatchOnly);
        };
        let clauses =
            equations.into_iter().map(|(left, right)| self.synonym_clause(head.name, left, right));
        match clauses.collect::<Option<Vec<_>>>() {
            Some(clauses) if !clauses.is_empty() => {
                self.synonym(head, pattern, Direction::Explicit(clauses))
            }
            Some(_) => self.entry(self.not_a_builder(head.name, self.span())),
            None => self.entry(None),
        }
    }

    fn synonym_clause(
        &self,
        name: Identifier,
        left: Expression,
        right: RightSide,
    ) -> Option<Clause> {
        let span = left.span;
        let patterns = match *self.pattern(left).kind {
            PatternKind::Constructor { name: built, arguments, .. } if built.text == name.text => {
                arguments
            }
            PatternKind::Operators(first, mut rest)
                if rest.len() == 1 && rest[0].0.text == name.text =>
            {
                vec![first, rest.pop()?.1]
            }
            _ => return self.not_a_builder(name, span),
        };
        Some(Clause { patterns, right, span })
    }

    fn not_a_builder<T>(&self, name: Identifier, span: Span) -> Option<T> {
        let message =
            format!("the `where` of this pattern synonym must hold equations for `{name}`");
        self.malformed(span, &message, "they say how it is built when it is used as an expression")
    }

    fn synonym(&self, head: SynonymHead, pattern: Expression, direction: Direction) -> Entry {
        let SynonymHead { name, parameters, form } = head;
        let synonym =
            PatternSynonym { name, form, parameters, pattern: self.pattern(pattern), direction };
        self.declare(DeclarationKind::PatternSynonym(synonym))
    }
}

/// Whether it has one of the forms `f x`, `x + y` and `(f . g) x`.
fn defines_function(left: &Expression) -> bool {
    match &*left.kind {
        ExpressionKind::Variable(name) => !is_stand_in(name.text),
        ExpressionKind::Operators(items) => variable_operator(items).is_some(),
        ExpressionKind::Apply(function, _) => {
            let mut function = function;
            while let ExpressionKind::Parenthesised(inner) = &*function.kind {
                function = inner;
            }
            defines_function(function)
        }
        _ => false,
    }
}

fn without_parentheses(expression: Expression) -> Expression {
    match *expression.kind {
        ExpressionKind::Parenthesised(inner) => without_parentheses(inner),
        _ => expression,
    }
}
