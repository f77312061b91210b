//! An LR machine over LALRPOP's tables that can say whether it would accept a token.
//!
//! LALRPOP's own driver cannot, and layout depends on it: see the note in `driver`.

use dictum_lexer::Token;
use dictum_source::Span;
use lalrpop_util::state_machine::{
    ParseResult, ParserAction, ParserDefinition, SimulatedReduce, SymbolTriple,
};
use smallvec::SmallVec;

use crate::builder::Builder;

/// The generated tables.
pub trait Tables: ParserDefinition<Token = Token, Location = u32> {}

impl<T: ParserDefinition<Token = Token, Location = u32>> Tables for T {}

pub struct Machine<'a, T: Tables> {
    tables: T,
    builder: &'a Builder<'a>,
    states: Vec<T::StateIndex>,
    symbols: Vec<SymbolTriple<T>>,
    /// The last token shifted that is really in the text. Whatever is reduced ends with it.
    last_span: Span,
}

impl<'a, T: Tables> Machine<'a, T> {
    pub fn new(tables: T, builder: &'a Builder<'a>) -> Machine<'a, T> {
        let states = vec![tables.start_state()];
        Machine { tables, builder, states, symbols: Vec::new(), last_span: builder.span() }
    }

    pub fn depth(&self) -> usize {
        self.symbols.len()
    }

    /// Forgets all that was shifted since the machine had this depth.
    pub fn truncate(&mut self, depth: usize) {
        self.symbols.truncate(depth);
        self.states.truncate(depth + 1);
    }

    pub fn probe(&self) -> Probe<'_, T> {
        Probe { tables: &self.tables, below: &self.states, above: SmallVec::new() }
    }

    /// Makes the reductions that an acceptable token calls for, and then shifts it.
    pub fn shift(&mut self, token: Token) {
        let Some(index) = self.tables.token_to_index(&token) else { return };
        let mut action = self.tables.action(self.top(), index);
        while let Some(rule) = action.as_reduce() {
            self.reduce(rule, token.span.start);
            action = self.tables.action(self.top(), index);
        }
        self.states.extend(action.as_shift());
        let symbol = self.tables.token_to_symbol(index, token);
        self.symbols.push((token.span.start, symbol, token.span.end));
        if token.span.start < token.span.end {
            self.last_span = token.span;
        }
    }

    /// The result, once the last token has been shifted.
    pub fn finish(mut self) -> Option<ParseResult<T>> {
        loop {
            let rule = self.tables.eof_action(self.top()).as_reduce()?;
            if let Some(result) = self.reduce(rule, self.last_span.end) {
                return Some(result);
            }
        }
    }

    fn top(&self) -> T::StateIndex {
        self.states[self.states.len() - 1]
    }

    fn reduce(&mut self, rule: T::ReduceIndex, next_start: u32) -> Option<ParseResult<T>> {
        if let SimulatedReduce::Reduce { states_to_pop, .. } = self.tables.simulate_reduce(rule) {
            let first = self.symbols.get(self.symbols.len() - states_to_pop);
            let start = first.map_or(next_start, |symbol| symbol.0).min(self.last_span.end);
            self.builder.enter(Span { start, ..self.last_span });
        }
        self.tables.reduce(rule, Some(&next_start), &mut self.states, &mut self.symbols)
    }
}

/// A what-if copy of a machine's states. It shares the real stack, and runs no actions.
pub struct Probe<'a, T: Tables> {
    tables: &'a T,
    below: &'a [T::StateIndex],
    above: SmallVec<[T::StateIndex; 8]>,
}

impl<T: Tables> Probe<'_, T> {
    pub fn accepts(&self, token: &Token) -> bool {
        let Some(index) = self.tables.token_to_index(token) else { return false };
        let action = self.tables.action(self.top(), index);
        action.is_shift() || action.is_reduce() && self.after(token).is_some()
    }

    /// The states once the token is shifted, if it can be.
    pub fn after(&self, token: &Token) -> Option<Self> {
        let index = self.tables.token_to_index(token)?;
        let mut probe = Probe { above: SmallVec::from_slice(&self.above), ..*self };
        loop {
            let action = self.tables.action(probe.top(), index);
            if let Some(state) = action.as_shift() {
                probe.above.push(state);
                return Some(probe);
            }
            let SimulatedReduce::Reduce { states_to_pop, nonterminal_produced } =
                self.tables.simulate_reduce(action.as_reduce()?)
            else {
                return None;
            };
            let from_above = states_to_pop.min(probe.above.len());
            probe.above.truncate(probe.above.len() - from_above);
            probe.below = &probe.below[..probe.below.len() - (states_to_pop - from_above)];
            probe.above.push(self.tables.goto(probe.top(), nonterminal_produced));
        }
    }

    fn top(&self) -> T::StateIndex {
        *self.above.last().unwrap_or(&self.below[self.below.len() - 1])
    }
}
