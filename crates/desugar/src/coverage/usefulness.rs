//! Which clauses are useful, and which values are left over.
//!
//! This follows Maranget, "Warnings for pattern matching" (2007). The clauses are the rows of a
//! matrix. The values of its first column are split by the constructors that the column mentions,
//! with one more part for all the others, and each part keeps the rows that can match it. When no
//! column is left, the rows down to the first that cannot fail are reached; if there is no such
//! row, the path taken spells a value that is missing. One descent answers both questions.
//!
//! # Note: pattern synonyms
//!
//! A synonym has a part of its own, though its values may be in other parts too. That can only make
//! more clauses count as reached. A column is then judged by whichever *cover* leaves the least
//! missing: the constructors of its type, or a `COMPLETE` set.

use dictum_source::Name;
use rustc_hash::{FxHashMap, FxHashSet};

use super::sketch::{Siblings, Sketch, Value};

pub(super) const MOST_EXAMPLES: usize = 4;

/// The problem is NP-hard, so the search gives up once it has copied this many patterns.
const WORK_LIMIT: usize = 500_000;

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

pub(super) fn judge(clauses: &[Clause], complete: &[Siblings]) -> Option<Verdict> {
    let mut search =
        Search { clauses, complete, is_reached: vec![false; clauses.len()], work_left: WORK_LIMIT };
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
    complete: &'a [Siblings],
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
    Name(Name),
    Record,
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
        Sketch::Constructor { siblings, tag, fields, .. } => {
            Some((Head::Name(siblings[*tag as usize].0), fields))
        }
        Sketch::Synonym(name, fields) => Some((Head::Name(*name), fields)),
        Sketch::Record(_, fields) => Some((Head::Record, fields)),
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
        let mut gaps = Vec::new();
        for Part { sample, rows } in parts {
            let mut examples = self.matrix(rows, width - 1 + arity(sample))?;
            for example in &mut examples {
                let fields = example.drain(width - 1..).rev().collect();
                example.push(with_fields(sample, fields));
            }
            gaps.push((sample, examples));
        }
        let covers = covers(&column, self.complete);
        let rest = match covers.iter().any(|cover| cover.unmentioned.is_empty()) {
            true if gaps.iter().all(|gap| gap.1.is_empty()) || covers.len() == 1 => Vec::new(),
            _ => self.matrix(others, width - 1)?,
        };
        covers.iter().map(|cover| cover.missing(&gaps, &rest)).min_by_key(Vec::len)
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

/// One way to divide up all the values of a column.
struct Cover<'a> {
    /// A `COMPLETE` set. With none, it is the type's own constructors or literals.
    set: Option<&'a Siblings>,
    /// Examples of its members that are not in the column.
    unmentioned: Vec<Sketch>,
}

impl Cover<'_> {
    /// From what is missing under each head, and what is missing under any other.
    fn missing(&self, gaps: &[(&Sketch, Examples)], rest: &Examples) -> Examples {
        let is_member = |sample: &Sketch| match self.set {
            Some(set) => {
                set.iter().any(|one| open(sample).is_some_and(|it| it.0 == Head::Name(one.0)))
            }
            None => !matches!(sample, Sketch::Synonym(..)),
        };
        // These are the plainer examples, so they go first.
        let plain = self
            .unmentioned
            .iter()
            .flat_map(|first| rest.iter().map(|rest| [rest, std::slice::from_ref(first)].concat()));
        let nested = gaps.iter().filter(|gap| is_member(gap.0)).flat_map(|gap| gap.1.clone());
        plain.chain(nested).take(MOST_EXAMPLES + 1).collect()
    }
}

/// There is always one. Those that give the more telling examples come first.
fn covers<'a>(column: &[&Sketch], complete: &'a [Siblings]) -> Vec<Cover<'a>> {
    let mut heads: FxHashSet<_> =
        column.iter().filter_map(|sketch| Some(open(sketch)?.0)).collect();
    let is_mentioned = |set: &&Siblings| set.iter().any(|one| heads.contains(&Head::Name(one.0)));
    let sets: Vec<_> = complete.iter().filter(is_mentioned).collect();
    for sketch in column {
        if let Sketch::Constructor { siblings, impossible, .. } = sketch {
            heads.extend(impossible.iter().map(|&tag| Head::Name(siblings[tag as usize].0)));
        }
    }
    let absent = |members: &Siblings, example: &dyn Fn(u32, Vec<Sketch>) -> Sketch| {
        let absent =
            (0..).zip(members.iter()).filter(|(_, one)| !heads.contains(&Head::Name(one.0)));
        let examples =
            absent.map(|(tag, one)| example(tag, vec![Sketch::Anything; one.1 as usize]));
        examples.take(MOST_EXAMPLES + 1).collect()
    };
    let own = column.iter().find_map(|sketch| match sketch {
        Sketch::Anything | Sketch::Synonym(..) => None,
        Sketch::Constructor { siblings, .. } => {
            Some(absent(siblings, &|tag, fields| Sketch::constructor(siblings, tag, fields)))
        }
        Sketch::Record(..) => Some(Vec::new()),
        Sketch::Literal(value) => {
            let unused = value.candidates().find(|value| !heads.contains(&Head::Literal(value)));
            Some(unused.into_iter().map(Sketch::Literal).collect())
        }
    });
    let own = own.or_else(|| sets.is_empty().then(|| vec![Sketch::Anything]));
    let declared = sets.into_iter().map(|set| Cover {
        set: Some(set),
        unmentioned: absent(set, &|index, fields| Sketch::Synonym(set[index as usize].0, fields)),
    });
    own.map(|unmentioned| Cover { set: None, unmentioned }).into_iter().chain(declared).collect()
}

fn with_fields(sample: &Sketch, fields: Vec<Sketch>) -> Sketch {
    match sample {
        Sketch::Constructor { siblings, tag, .. } => Sketch::constructor(siblings, *tag, fields),
        Sketch::Synonym(name, _) => Sketch::Synonym(*name, fields),
        Sketch::Record(labels, _) => Sketch::Record(labels.clone(), fields),
        Sketch::Anything | Sketch::Literal(_) => sample.clone(),
    }
}
