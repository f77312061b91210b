//! The blocks and brackets that are open, and what they make of a line's indentation.

use dictum_lexer::{Kind, Token};

#[derive(Clone, Copy)]
pub struct Context {
    /// The bracket, or the keyword before the block. The top-level block may have none, and then
    /// this is its first token.
    pub opener: Token,
    /// The first token of a block that indentation delimits. Brackets have none.
    pub first: Option<Token>,
    /// The indentation in force. Round and square brackets inherit it; between braces it is 0.
    pub column: u32,
    /// Whether a line at that column starts an item. Among the guards of an `if`, it does not.
    separates: bool,
}

#[derive(Default)]
pub struct Layout {
    /// The innermost is last.
    pub contexts: Vec<Context>,
}

impl Layout {
    pub fn column(&self) -> u32 {
        self.contexts.last().map_or(0, |context| context.column)
    }

    pub fn starts_item(&self, column: u32) -> bool {
        self.contexts.last().is_some_and(|context| context.separates && context.column == column)
    }

    /// The blocks that could be closed now, from the inside out: those within the last bracket.
    pub fn closable(&self) -> impl Iterator<Item = &Context> {
        self.contexts.iter().rev().take_while(|context| context.first.is_some())
    }

    pub fn open_block(&mut self, opener: Token, first: Token) {
        let separates = opener.kind != Kind::If;
        self.contexts.push(Context { opener, first: Some(first), column: first.column, separates });
    }

    /// Takes note of a token that has been shifted.
    pub fn track_bracket(&mut self, token: Token) {
        if let Some(closer) = token.kind.closer() {
            let column = if closer == Kind::CloseBrace { 0 } else { self.column() };
            let separates = column > 0 && self.starts_item(column);
            self.contexts.push(Context { opener: token, first: None, column, separates });
        } else if token.kind.is_closer() {
            self.contexts.pop();
        }
    }
}

/// Whether `next` may be the first token of a block that `previous` introduces.
pub fn may_open_block(previous: Option<Kind>, next: Kind) -> bool {
    use Kind::*;
    match previous {
        None => !matches!(next, Module | StartType),
        Some(Where | Do | Mdo | Rec | Of | Case | Cases) => true,
        Some(Let) => next != Instance,
        Some(If) => next == Bar,
        Some(_) => false,
    }
}
