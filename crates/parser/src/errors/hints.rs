//! Hints for the slips that people often make, many of them habits from other languages.

use dictum_lexer::{Kind, Token};

use super::Failure;

impl Failure<'_> {
    pub(super) fn hint(&self) -> Option<String> {
        let reserved = self
            .reserved_word_as_name()
            .map(|word| format!("{} is a reserved word, so it cannot be a name", self.quote(word)));
        let slip =
            || self.foreign_habit().or_else(|| self.wrong_sign()).or_else(|| self.other_slip());
        reserved.or_else(|| slip().map(str::to_owned))
    }

    /// Whether the declaration starts like a signature, but for a missing colon.
    pub(super) fn has_single_colon(&self) -> bool {
        let [name, colon, ..] = self.accepted() else { return false };
        name.kind == Kind::Variable && colon.text.as_str() == ":"
    }

    fn reserved_word_as_name(&self) -> Option<Token> {
        use Kind::*;
        let is_keyword = |kind| matches!(kind, Class | Data | Default | Instance | Newtype | Type);
        let (token, previous) = (self.token(), self.previous());
        if is_keyword(previous.kind) && matches!(self.refused, Equals | DoubleColon) {
            return Some(previous);
        }
        let is_reserved =
            is_keyword(self.refused) || matches!(self.refused, Import | In | Module | Of);
        let wants_name = self.accepts(Variable) && !self.accepts(Minus);
        (is_reserved && wants_name && !token.starts_line).then_some(token)
    }

    fn foreign_habit(&self) -> Option<&'static str> {
        use Kind::*;
        let text = self.token().text.as_str();
        Some(match self.refused {
            Operator if text == "//" || text == "#" => "a comment starts with `--`",
            Operator if text == "/*" => "a comment stands between `{-` and `-}`",
            Operator if text.starts_with("--") => "to start a comment, put a space after `--`",
            ConstructorOperator if text == ":" && self.accepts(DoubleColon) => {
                "a type follows two colons, `::`"
            }
            _ if self.has_single_colon() => "a type follows two colons, `::`",
            Tick => "a string stands in double quotes; single quotes hold one character",
            Let if self.accepts(Infix) => "a declaration needs no `let`: remove it",
            CloseBracket | CloseBrace if self.previous().kind == Comma => "remove the last comma",
            _ => return None,
        })
    }

    fn wrong_sign(&self) -> Option<&'static str> {
        use Kind::*;
        let block = self.contexts.last().map(|context| context.opener.kind);
        let in_expression = self.accepts(Backslash);
        let wants_arrow =
            self.accepts(RightArrow) && (block == Some(Of) || !self.accepts(Operator));
        Some(match self.refused {
            Equals | DoubleArrow if in_expression && wants_arrow => {
                "a lambda and the alternatives of a `case` have `->`"
            }
            Equals if matches!(block, Some(Do | Mdo)) && !self.accepts(Then) => {
                "in a `do` block, write `let x = value`, or `x <- action`"
            }
            Equals if in_expression => "to compare two values, use `==`",
            DoubleArrow if in_expression => {
                "`=>` belongs in types; to compare two values, use `>=`"
            }
            LeftArrow if in_expression => {
                "`<-` belongs in a `do` block or a list comprehension: is a `do` missing?"
            }
            Bar if in_expression && !self.token().starts_line && self.previous().kind != Equals => {
                "for `or`, use `||`"
            }
            Bar if in_expression => {
                "with guards, each has its own `=`, and there is none before the first"
            }
            _ => return None,
        })
    }

    fn other_slip(&self) -> Option<&'static str> {
        use Kind::*;
        let has = |kind: Kind| self.accepted().iter().any(|token| token.kind == kind);
        let starts_item =
            self.token().starts_line && self.accepts(CloseBlock) && !self.accepts(Operator);
        Some(match self.refused {
            Bar | Equals | Operator | ConstructorOperator | In | Then | Else | Deriving
            | RightArrow
                if starts_item =>
            {
                "if this continues the line before, indent it further than that line"
            }
            Module if self.accepts(Infix) => "the `module` line must come before all else",
            Where if self.accepts(Backslash) => {
                "`where` follows a whole equation; inside an expression, use `let`"
            }
            Comma if has(Deriving) => "several classes need parentheses: `deriving (Eq, Show)`",
            Constructor if self.tokens[self.start].kind == Type && has(Bar) => {
                "for a choice between constructors, use `data`"
            }
            Variable if self.accepts(Constructor) && !self.accepts(Variable) => {
                "this name must start with a capital letter"
            }
            _ => return None,
        })
    }
}
