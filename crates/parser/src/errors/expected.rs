//! The general syntax error, which says what was expected.

use dictum_lexer::Kind;
use dictum_source::Diagnostic;

use super::Failure;
use crate::codes;

/// What is offered to the grammar, in the order in which it is named.
const CANDIDATES: [(Kind, &str); 13] = [
    (Kind::Variable, "a name in lower case"),
    (Kind::Constructor, "a capitalised name"),
    (Kind::Operator, "an operator"),
    (Kind::Dot, "`.`"),
    (Kind::Equals, "`=`"),
    (Kind::DoubleColon, "`::`"),
    (Kind::RightArrow, "`->`"),
    (Kind::Where, "`where`"),
    (Kind::Instance, "`instance`"),
    (Kind::Comma, "`,`"),
    (Kind::CloseParenthesis, "`)`"),
    (Kind::CloseBrace, "`}`"),
    (Kind::ClosePragma, "`#-}`"),
];

impl Failure<'_> {
    pub(super) fn unexpected(&self) -> Diagnostic {
        let (token, previous) = (self.token(), self.previous());
        let error = |span, message: String| Diagnostic::error(codes::SYNTAX, span, message);
        if self.contexts.len() == 1
            && self.is_bare_statement()
            && self.accepts(Kind::Equals)
            && !self.has_single_colon()
        {
            let span = self.tokens[self.start].span.to(previous.span);
            return error(
                span,
                "expected a declaration, but this is a statement or expression".into(),
            )
            .hint("to define something, add `=` and its value")
            .hint("to run it, indent it under `main = do`");
        }
        let diagnostic = match (self.expected(), self.ends_early()) {
            (Some(expected), true) if self.index == 0 => {
                error(token.span, format!("expected {expected}"))
            }
            (Some(expected), true) => {
                error(previous.span, format!("expected {expected} after {}", self.quote(previous)))
            }
            (None, true) => {
                error(previous.span, format!("something is missing after {}", self.quote(previous)))
            }
            (Some(expected), false) => {
                error(token.span, format!("expected {expected}, but found {}", self.quote(token)))
            }
            (None, false) => error(token.span, format!("{} cannot stand here", self.quote(token))),
        };
        self.hint().into_iter().fold(diagnostic, Diagnostic::hint)
    }

    fn expected(&self) -> Option<String> {
        let accepts = |kind| self.accepts(kind);
        let first_of = |choices: &[(Kind, &'static str)]| {
            choices.iter().find(|(kind, _)| accepts(*kind)).map(|(_, text)| *text)
        };
        let one = match self.previous().kind {
            _ if accepts(Kind::Infix) => Some("a declaration"),
            Kind::Backslash => Some("a pattern"),
            Kind::Import | Kind::Module => Some("the name of a module"),
            Kind::Class => Some("the name of the class"),
            Kind::Data | Kind::Newtype | Kind::Type => Some("the name of the type"),
            Kind::Deriving => Some("the classes to derive"),
            Kind::Equals | Kind::Bar if accepts(Kind::Forall) && self.is_data() => {
                Some("a constructor")
            }
            _ if accepts(Kind::Forall) || accepts(Kind::Star) && !accepts(Kind::Operator) => {
                Some("a type")
            }
            _ if accepts(Kind::Rec) => Some("a statement"),
            _ if accepts(Kind::Minus) && !accepts(Kind::Let) => Some("a pattern"),
            _ if accepts(Kind::Minus) => Some("an expression"),
            _ if accepts(Kind::Bang) && accepts(Kind::CloseBlock) => None,
            _ if accepts(Kind::Bang) => first_of(&[
                (Kind::Then, "`then`"),
                (Kind::Else, "`else`"),
                (Kind::Of, "`of`"),
                (Kind::CloseParenthesis, "`)`"),
                (Kind::CloseBracket, "`]`"),
                (Kind::CloseBrace, "`}`"),
                (Kind::Equals, "`=`"),
                (Kind::RightArrow, "`->`"),
            ]),
            _ if accepts(Kind::Backtick) && !accepts(Kind::Operator) => Some("a closing backtick"),
            _ => return self.list_of_candidates(),
        };
        one.map(String::from)
    }

    fn list_of_candidates(&self) -> Option<String> {
        let accepted = CANDIDATES.iter().filter(|(kind, _)| self.accepts(*kind));
        match accepted.map(|(_, text)| *text).collect::<Vec<_>>().as_slice() {
            _ if self.accepts(Kind::CloseBlock) => None,
            [only] => Some(only.to_string()),
            [others @ .., last] if others.len() < 4 => {
                Some(format!("{} or {last}", others.join(", ")))
            }
            _ => None,
        }
    }

    pub(super) fn is_data(&self) -> bool {
        matches!(self.tokens[self.start].kind, Kind::Data | Kind::Newtype)
    }
}
