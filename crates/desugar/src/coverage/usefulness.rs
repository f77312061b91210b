//! Which clauses are useful, and which values are left over.
//!
//! This follows Maranget, "Warnings for pattern matching" (2007). The clauses are the rows of a
//! matrix. The values of its first column are split by the constructors that the column mentions,
//! with one more part for all the others, and each part keeps the rows that can match it. When no
//! column is left, the rows down to the first that cannot fail are reached; if there is no such
//! row, the path taken spells a value that is missing. One descent answers both questions.

use rustc_hash::{FxHashMap, FxHashSet};

use super::sketch::{Siblings, Sketch, Value};

pub(super) const MOST_EXAMPLES: usize = 4;

/// The problem is NP-hard, so the search gives up once it has copied this many patterns.
const WORK_LIMIT: usize = 2_000_000;

pub(super) struct Clause {
    pub patterns: Vec<Sketch>,
    /// It cannot fail once its patterns have matched.
    pub is_certain: bool,
}

pub(super) struct Verdict {
    pub is_reached: Vec<bool>,
    /// Examples, one more than [`MOST_EXAMPLES`] at most, each with a value for every column.
    pub missing: Vec<Vec<Sketch>>,
}

pub(super) fn judge(clauses: &[Clause]) -> Option<Verdict> {
    let mut search =
        Search { clauses, is_reached: vec![false; clauses.len()], work_left: WORK_LIMIT };
    let rows = clauses
        .iter()
        .enumerate()
        .map(|(clause, one)| Row { clause, columns: one.patterns.iter().rev().collect() });
    let mut missing = search.matrix(rows.collect(), clauses[0].patterns.len())?;
    missing.iter_mut().for_each(|example| example.reverse());
    Some(Verdict { is_reached: search.is_reached, missing })
}

struct Search<'a> {
    clauses: &'a [Clause],
    is_reached: Vec<bool>,
    work_left: usize,
}

#[derive(Clone)]
struct Row<'a> {
    clause: usize,
    /// Last first, as in an example.
    columns: Vec<&'a Sketch>,
}

type Examples = Vec<Vec<Sketch>>;

/// What a pattern asks of the outermost layer of a value.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Head<'a> {
    Tag(u32),
    Literal(&'a Value),
}

/// The values with one head, and the rows that may match them.
struct Part<'a> {
    /// A pattern with that head.
    sample: &'a Sketch,
    rows: Vec<Row<'a>>,
}

fn open(sketch: &Sketch) -> Option<(Head<'_>, &[Sketch])> {
    match sketch {
        Sketch::Anything => None,
        Sketch::Constructor { tag, fields, .. } => Some((Head::Tag(*tag), fields)),
        Sketch::Literal(value) => Some((Head::Literal(value), &[])),
    }
}

fn arity(sketch: &Sketch) -> usize {
    open(sketch).map_or(0, |(_, fields)| fields.len())
}

impl<'a> Search<'a> {
    fn matrix(&mut self, mut rows: Vec<Row<'a>>, width: usize) -> Option<Examples> {
        let matches_all = |row: &&Row| row.columns.iter().rev().all(|column| column.is_anything());
        let leading = rows.iter().take_while(matches_all).count();
        for row in rows.drain(..leading) {
            self.is_reached[row.clause] = true;
            if self.clauses[row.clause].is_certain {
                return Some(Vec::new());
            }
        }
        if rows.is_empty() {
            return Some(vec![vec![Sketch::Anything; width]]);
        }
        let column: Vec<_> = rows.iter().map(|row| row.columns[width - 1]).collect();
        let (parts, others) = self.split(rows)?;
        let mut missing = Vec::new();
        for Part { sample, rows } in parts {
            for mut example in self.matrix(rows, width - 1 + arity(sample))? {
                let fields = example.drain(width - 1..).rev().collect();
                example.push(match sample {
                    Sketch::Constructor { siblings, tag, .. } => {
                        Sketch::constructor(siblings, *tag, fields)
                    }
                    _ => sample.clone(),
                });
                missing.push(example);
            }
        }
        let unmentioned = unmentioned(&column);
        if !unmentioned.is_empty() {
            // These are the plainer examples, so they go first.
            let rest = self.matrix(others, width - 1)?;
            let examples = unmentioned.iter().flat_map(|first| {
                rest.iter().map(|rest| [rest, std::slice::from_ref(first)].concat())
            });
            missing.splice(..0, examples.take(MOST_EXAMPLES + 1));
        }
        missing.truncate(MOST_EXAMPLES + 1);
        Some(missing)
    }

    /// Takes off the first column. Gives a part for each head in it, and the rows for any other.
    fn split(&mut self, rows: Vec<Row<'a>>) -> Option<(Vec<Part<'a>>, Vec<Row<'a>>)> {
        let (mut parts, mut others) = (Vec::<Part>::new(), Vec::new());
        let mut places = FxHashMap::default();
        for mut row in rows {
            self.spend(1)?;
            let first = row.columns.pop()?;
            let Some((head, fields)) = open(first) else {
                for part in &mut parts {
                    part.rows.push(self.widened(&row, arity(part.sample))?);
                }
                others.push(row);
                continue;
            };
            let place = *places.entry(head).or_insert(parts.len());
            if place == parts.len() {
                let earlier = others.iter().map(|row| self.widened(row, fields.len()));
                parts.push(Part { sample: first, rows: earlier.collect::<Option<_>>()? });
            }
            // Type refinement can put two types in one column, and then nothing is known.
            if fields.len() != arity(parts[place].sample) {
                return None;
            }
            row.columns.extend(fields.iter().rev());
            parts[place].rows.push(row);
        }
        Some((parts, others))
    }

    /// A row that matches anything in this many more columns.
    fn widened(&mut self, row: &Row<'a>, fields: usize) -> Option<Row<'a>> {
        self.spend(1 + row.columns.len() + fields)?;
        let mut row = row.clone();
        row.columns.extend(std::iter::repeat_n(&Sketch::Anything, fields));
        Some(row)
    }

    fn spend(&mut self, work: usize) -> Option<()> {
        self.work_left = self.work_left.checked_sub(work)?;
        Some(())
    }
}

/// Examples of the values whose head is not in a column.
fn unmentioned(column: &[&Sketch]) -> Vec<Sketch> {
    let mut heads: FxHashSet<_> =
        column.iter().filter_map(|sketch| Some(open(sketch)?.0)).collect();
    match column.iter().find(|sketch| !sketch.is_anything()) {
        Some(Sketch::Constructor { siblings, .. }) => {
            for sketch in column {
                if let Sketch::Constructor { impossible, .. } = sketch {
                    heads.extend(impossible.iter().copied().map(Head::Tag));
                }
            }
            let tags = (0..siblings.len() as u32).filter(|&tag| !heads.contains(&Head::Tag(tag)));
            tags.take(MOST_EXAMPLES + 1).map(|tag| any_with_tag(siblings, tag)).collect()
        }
        Some(Sketch::Literal(value)) => {
            let unused = value.candidates().find(|value| !heads.contains(&Head::Literal(value)));
            unused.into_iter().map(Sketch::Literal).collect()
        }
        _ => vec![Sketch::Anything],
    }
}

fn any_with_tag(siblings: &Siblings, tag: u32) -> Sketch {
    Sketch::constructor(siblings, tag, vec![Sketch::Anything; siblings[tag as usize].1 as usize])
}
