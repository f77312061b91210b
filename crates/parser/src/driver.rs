//! Feeds tokens to the machine, with the braces and semicolons that layout stands for.
//!
//! ```text
//! f x = (case x of A -> 1          { f x = (case x of { A -> 1
//!                  B -> 2)                            ; B -> 2 } ) }
//! ```
//!
//! # Note: the parse-error rule
//!
//! The inner block above is closed by `)`, not by indentation. The Haskell Report says that a block
//! ends wherever the next token would be an error and a closing brace would not. So before a token
//! is shifted, the tables are asked how many blocks must close for it to be accepted. Nothing is
//! closed unless some number works, which leaves the machine as it was for wording an error.

use dictum_lexer::{Kind, Token};
use dictum_source::Span;
use dictum_syntax::Extension;
use lalrpop_util::ParseError;
use lalrpop_util::state_machine::ParseResult;

use crate::builder::Builder;
use crate::errors::{self, Failure};
use crate::layout::{Context, Layout, may_open_block};
use crate::machine::{Machine, Tables};

/// How many brackets and blocks may be open at once.
pub const NESTING_LIMIT: usize = 20_000;
/// The same for the machine's stack, which also grows with each nested lambda, `if` or arrow.
const DEPTH_LIMIT: usize = 5 * NESTING_LIMIT;

/// Stands in for LALRPOP's driver, by way of `build.rs`. The tokens come from the builder, since
/// errors need to look back and ahead among them.
pub fn drive<'a, T: Tables>(
    builder: &'a Builder<'a>,
    tables: T,
    _: impl Iterator,
) -> ParseResult<T> {
    let driver = Driver {
        builder,
        tokens: &builder.input.tokens,
        machine: Machine::new(tables, builder),
        layout: Layout::default(),
        index: 0,
        previous: None,
        checkpoint: None,
        resumed_at: None,
        is_adrift: false,
        dedented: None,
    };
    driver.run().unwrap_or(Err(ParseError::InvalidToken { location: 0 }))
}

struct Driver<'a, T: Tables> {
    builder: &'a Builder<'a>,
    tokens: &'a [Token],
    machine: Machine<'a, T>,
    layout: Layout,
    /// The position of the next token.
    index: usize,
    /// The last token shifted, with the kind that it was taken as.
    previous: Option<Token>,
    checkpoint: Option<Checkpoint>,
    /// Where parsing went on after the last error.
    resumed_at: Option<usize>,
    /// Whether that error suggests that the lines after it have lost their indentation.
    is_adrift: bool,
    /// The last block that was closed by the indentation of the current line.
    dedented: Option<Context>,
}

/// The start of the current top-level declaration.
#[derive(Clone, Copy)]
struct Checkpoint {
    depth: usize,
    index: usize,
}

/// The kind of the token, real or added by layout, that the grammar would not take.
struct Refused(Kind);

impl<T: Tables> Driver<'_, T> {
    fn run(mut self) -> Option<ParseResult<T>> {
        while let Some(&token) = self.tokens.get(self.index) {
            if self.layout.contexts.len() > NESTING_LIMIT || self.machine.depth() > DEPTH_LIMIT {
                self.builder.abandon(0, Some(errors::too_deep(token.span)));
                return None;
            }
            if let Err(Refused(kind)) = self.step(token) {
                self.report(kind);
                self.recover()?;
            }
        }
        self.machine.finish()
    }

    fn step(&mut self, token: Token) -> Result<(), Refused> {
        let column = if token.kind == Kind::End { 0 } else { token.column };
        if token.starts_line {
            self.dedented = None;
        }
        let is_placed = self.open_block(token, column)? || self.resumed_at == Some(self.index);
        if token.kind == Kind::End || token.starts_line && !is_placed {
            self.indent(column)?;
        }
        let (closings, token) = match token.soft.map(|kind| Token { kind, ..token }) {
            Some(soft) if self.machine.probe().accepts(&soft) => (0, soft),
            _ => (self.closings_before(token.kind).ok_or(Refused(token.kind))?, token),
        };
        for _ in 0..closings {
            self.close_block()?;
        }
        self.shift(token);
        self.layout.track_bracket(token);
        self.previous = Some(token);
        self.index += 1;
        if token.kind == Kind::Semicolon {
            self.mark_checkpoint();
        }
        Ok(())
    }

    /// Opens a block if one is due, and says whether the token starts it.
    fn open_block(&mut self, token: Token, column: u32) -> Result<bool, Refused> {
        let keyword = self.previous.map(|previous| previous.kind);
        if !may_open_block(keyword, token.kind) || !self.accepts(Kind::OpenBlock) {
            return Ok(false);
        } else if token.kind == Kind::OpenBrace {
            return Ok(true);
        }
        // The alternative is an empty block, which is an error. At the top level it is the likelier.
        let may_stay_level = matches!(keyword, Some(Kind::Do | Kind::Mdo))
            && (self.layout.contexts.len() > 1
                || self.builder.has(Extension::NondecreasingIndentation));
        let has_items = column + u32::from(may_stay_level && column > 0) > self.layout.column();
        self.insert(Kind::OpenBlock)?;
        if has_items {
            let opener = self.previous.unwrap_or(Token { kind: Kind::Where, ..token });
            self.layout.open_block(opener, token);
            self.mark_checkpoint();
        } else {
            self.insert(Kind::CloseBlock)?;
        }
        Ok(has_items)
    }

    /// Acts on the indentation of a line. The end of the file counts as column 0.
    fn indent(&mut self, column: u32) -> Result<(), Refused> {
        while column < self.layout.column() {
            if self.layout.contexts.len() == 1 && column > 0 {
                return Err(Refused(Kind::CloseBlock));
            }
            self.dedented = self.close_block()?;
        }
        if self.layout.starts_item(column) {
            self.insert(Kind::NextItem)?;
            self.mark_checkpoint();
        }
        Ok(())
    }

    /// How many blocks must close before such a token. See the note on the parse-error rule.
    fn closings_before(&self, kind: Kind) -> Option<usize> {
        let (token, close) = (self.invented(kind), self.invented(Kind::CloseBlock));
        let mut closable = self.layout.closable();
        let (mut probe, mut closings) = (self.machine.probe(), 0);
        while !probe.accepts(&token) {
            closable.next()?;
            (probe, closings) = (probe.after(&close)?, closings + 1);
        }
        Some(closings)
    }

    fn close_block(&mut self) -> Result<Option<Context>, Refused> {
        self.insert(Kind::CloseBlock)?;
        Ok(self.layout.contexts.pop())
    }

    fn accepts(&self, kind: Kind) -> bool {
        self.machine.probe().accepts(&self.invented(kind))
    }

    /// A token that takes no room, just before the next real one.
    fn invented(&self, kind: Kind) -> Token {
        let next = self.tokens[self.index];
        Token { kind, span: Span { end: next.span.start, ..next.span }, ..next }
    }

    fn insert(&mut self, kind: Kind) -> Result<(), Refused> {
        if !self.accepts(kind) {
            return Err(Refused(kind));
        }
        self.shift(self.invented(kind));
        Ok(())
    }

    fn shift(&mut self, token: Token) {
        if let Some(trace) = &mut *self.builder.trace.borrow_mut() {
            trace.push(token);
        }
        self.machine.shift(token);
    }

    fn mark_checkpoint(&mut self) {
        // The semicolon before a `then` or an `else` starts no declaration.
        if self.layout.contexts.len() == 1 && self.accepts(Kind::Import) {
            self.checkpoint = Some(Checkpoint { depth: self.machine.depth(), index: self.index });
        }
    }

    fn report(&mut self, refused: Kind) {
        let start = self.checkpoint.map_or(0, |checkpoint| checkpoint.index);
        let failure = Failure {
            file: self.builder.file,
            tokens: self.tokens,
            start,
            index: self.index,
            refused,
            contexts: &self.layout.contexts,
            dedented: self.dedented,
            is_adrift: self.is_adrift && self.resumed_at == Some(start),
            accepts: &|kind| self.closings_before(kind).is_some(),
        };
        self.builder.abandon(self.tokens[start].span.start, failure.explain());
        let is_at_margin = self.tokens[self.index].column == self.tokens[start].column;
        self.is_adrift = failure.is_bare_statement() || is_at_margin;
    }

    /// Drops the broken declaration, and moves to the next line that could start one.
    fn recover(&mut self) -> Option<()> {
        let Checkpoint { depth, index } =
            self.checkpoint.unwrap_or(Checkpoint { depth: 0, index: 0 });
        self.machine.truncate(depth);
        self.layout.contexts.truncate(usize::from(self.checkpoint.is_some()));
        let is_inside_braces = self.layout.contexts.iter().any(|top| top.first.is_none());
        let is_past_module = self.checkpoint.is_some() && self.layout.contexts.is_empty();
        if is_inside_braces || is_past_module || self.tokens[0].kind == Kind::StartType {
            return None;
        }
        let column = self.layout.column().max(1);
        let resumes = |token: &Token| {
            token.kind == Kind::End
                || token.starts_line && token.column <= column && starts_declaration(token.kind)
        };
        // An unclosed `{` turns layout off, so the error may be partway into the next declaration.
        // Each recovery resumes later than the one before, so parsing always ends.
        let earliest = index.max(self.resumed_at.unwrap_or(0)) + 1;
        let line_start = (earliest..=self.index).rev().find(|&at| self.tokens[at].starts_line);
        self.index = line_start.unwrap_or(self.index.max(earliest));
        self.index += self.tokens.get(self.index..)?.iter().position(resumes)?;
        self.resumed_at = Some(self.index);
        self.dedented = None;
        let next = self.tokens[self.index];
        match self.layout.contexts.first_mut() {
            Some(top) => {
                top.column = top.column.min(next.column);
                self.previous = Some(Token { kind: Kind::Semicolon, ..next });
                self.checkpoint = Some(Checkpoint { depth, index: self.index });
            }
            None => self.previous = None,
        }
        Some(())
    }
}

#[rustfmt::skip]
fn starts_declaration(kind: Kind) -> bool {
    use Kind::*;
    matches!(
        kind,
        Variable | Constructor | OpenParenthesis | Class | Data | Default | Foreign | Import | Infix
            | Infixl | Infixr | Instance | Let | Newtype | Type
    )
}
