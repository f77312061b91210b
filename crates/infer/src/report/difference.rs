//! The parts in which two types differ, and where inference learnt each.
//!
//! ```text
//! expected  Map String [Int]
//!                       ^^^
//!    found  Map String [Bool]
//!                       ^^^^
//! ```

use dictum_known as known;
use dictum_source::Span;
use dictum_types::{Node, Printer, Scope, Type};

use crate::checker::Checker;
use crate::report::sketch::{agree, is_unknown};

/// How many pairs of parts are compared.
const FUEL: u32 = 300;

/// A part of one of the types.
#[derive(Clone, Copy)]
pub(super) struct Part {
    pub ty: Type,
    /// The expression or pattern that filled the unknown which the part lies in.
    pub learnt_at: Option<Span>,
}

pub(super) struct Difference {
    /// The first parts that differ: the one found, and the one expected.
    pub parts: Option<(Part, Part)>,
    /// Both types, with each part that differs marked.
    marked: (Type, Type),
    /// A synonym other than `String` had to be looked into.
    has_expansion: bool,
    fuel: u32,
}

impl Part {
    pub fn of(ty: Type) -> Part {
        Part { ty, learnt_at: None }.followed()
    }

    fn followed(mut self) -> Part {
        while let Node::Meta(meta) = self.ty.node()
            && let Some(value) = meta.value()
        {
            self = Part { ty: value, learnt_at: meta.place().or(self.learnt_at) };
        }
        self
    }

    fn inner(self, ty: Type) -> Part {
        Part { ty, ..self }.followed()
    }

    /// The part, placed where the constructor at its head was learnt.
    fn by_head(self) -> Part {
        match self.ty.node() {
            Node::Apply(function, _) => Part { ty: self.ty, ..self.inner(function).by_head() },
            _ => self,
        }
    }
}

impl Difference {
    /// The two types one above the other, unless they are short enough to compare at a glance.
    pub fn diagram(&self, printer: &mut Printer) -> Option<String> {
        const GLANCE: usize = 14;
        let [found, expected] = [self.marked.0, self.marked.1].map(|ty| printer.marked(ty));
        let is_whole = |(text, marks): &(String, Vec<std::ops::Range<usize>>)| {
            marks.first().is_none_or(|mark| mark.len() == text.len())
        };
        let is_short = found.0.len().max(expected.0.len()) <= GLANCE && !self.has_expansion;
        if is_short || (is_whole(&found) && is_whole(&expected)) {
            return None;
        }
        let rows = [("expected", expected), ("found", found)].map(|(title, (text, marks))| {
            let is_marked = |offset| marks.iter().any(|mark| mark.contains(&offset));
            let carets: String = text
                .char_indices()
                .map(|(offset, _)| if is_marked(offset) { '^' } else { ' ' })
                .collect();
            format!("{title:>8}  {text}\n{:10}{carets}", "").trim_end().to_owned()
        });
        Some(rows.join("\n"))
    }
}

impl Checker<'_> {
    pub(super) fn compare_types(
        &mut self,
        found: Type,
        expected: Type,
        scope: Scope,
    ) -> Difference {
        let mut state =
            Difference { parts: None, marked: (found, expected), has_expansion: false, fuel: FUEL };
        state.marked = self.compare(Part::of(found), Part::of(expected), scope, &mut state);
        state
    }

    fn compare(
        &mut self,
        left: Part,
        right: Part,
        scope: Scope,
        state: &mut Difference,
    ) -> (Type, Type) {
        let [one, other] = [left.ty, right.ty].map(|ty| self.solver.normalise(ty, scope));
        state.fuel = state.fuel.saturating_sub(1);
        if state.fuel == 0 || agree(one, other) {
            return (left.ty, right.ty);
        }
        let heads = (left.ty.head(), right.ty.head());
        let have_same_head = heads.0 == heads.1 || is_unknown(heads.0) || is_unknown(heads.1);
        match (left.ty.node(), right.ty.node()) {
            (Node::Synonym(a, _), Node::Synonym(b, _)) if a.head() == b.head() => {
                return self.compare(left.inner(a), right.inner(b), scope, state);
            }
            (Node::Synonym(written, meaning), _) if have_same_head => {
                state.has_expansion |= !written.is_headed_by(&known::STRING);
                return self.compare(left.inner(meaning), right, scope, state);
            }
            (_, Node::Synonym(written, meaning)) if have_same_head => {
                state.has_expansion |= !written.is_headed_by(&known::STRING);
                return self.compare(left, right.inner(meaning), scope, state);
            }
            (Node::Apply(f, a), Node::Apply(g, b)) if have_same_head => {
                let (f, g) = self.compare(left.inner(f), right.inner(g), scope, state);
                let (a, b) = self.compare(left.inner(a), right.inner(b), scope, state);
                return (f.apply(a), g.apply(b));
            }
            _ => {}
        }
        state.parts.get_or_insert((left.by_head(), right.by_head()));
        (Printer::mark(left.ty), Printer::mark(right.ty))
    }
}
