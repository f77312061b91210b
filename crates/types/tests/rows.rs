//! Seeded properties of row unification, against the algorithm in Leijen's paper.

use dictum_interface::{Imports, Section};
use dictum_known as known;
use dictum_source::{ModuleId, Name, Symbol};
use dictum_types::{Environment, Node, Scope, Solver, Type};
use fastrand::Rng;

const SEEDS: u64 = 5000;
const LABELS: [&str; 4] = ["a", "b", "c", "d"];
/// How many variables there are of each kind. Those for rows come last.
const VARIABLES: usize = 3;

#[test]
fn the_order_of_different_labels_is_ignored() {
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let [left, right] = [record(rng, 2), record(rng, 2)];
        let shuffled = [&left, &right].map(|side| side.shuffled(rng));
        assert!(solve(&left, &shuffled[0]).is_some(), "seed {seed}");
        assert_eq!(solve(&left, &right), solve(&shuffled[0], &shuffled[1]), "seed {seed}");
    }
}

#[test]
fn the_order_of_equal_labels_is_respected() {
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let (label, rest) = (rng.usize(..LABELS.len()), row(rng, 1));
        let both = |first, second| {
            let inner = extend(label, Term::Base(second), rest.clone());
            Term::Record(extend(label, Term::Base(first), inner).into())
        };
        assert_eq!(
            solve(&both(0, 1).shuffled(rng), &both(1, 0).shuffled(rng)),
            None,
            "seed {seed}"
        );
    }
}

/// With so few variables, many pairs share a tail, on which a naive algorithm never ends.
#[test]
fn unification_ends_with_the_most_general_unifier() {
    let (mut unifiable, mut shared_tails) = (0, 0);
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let [left, right] = [record(rng, 2), record(rng, 2)];
        let expected = Reference::solve(&left, &right);
        assert_eq!(solve(&left, &right), expected, "seed {seed}: {left:?} ~ {right:?}");
        unifiable += u64::from(expected.is_some());
        shared_tails += u64::from(left.tail().is_some() && left.tail() == right.tail());
    }
    assert!(unifiable > SEEDS / 10 && shared_tails > SEEDS / 10, "the inputs are too tame");
}

#[derive(Clone, Debug, PartialEq)]
enum Term {
    Base(usize),
    Variable(usize),
    Record(Box<Term>),
    Empty,
    Extend(usize, Box<Term>, Box<Term>),
}

fn extend(label: usize, field: Term, rest: Term) -> Term {
    Term::Extend(label, field.into(), rest.into())
}

fn record(rng: &mut Rng, depth: usize) -> Term {
    Term::Record(row(rng, depth).into())
}

fn row(rng: &mut Rng, depth: usize) -> Term {
    let is_closed = rng.u8(..5) == 0;
    let tail =
        if is_closed { Term::Empty } else { Term::Variable(VARIABLES + rng.usize(..VARIABLES)) };
    (0..rng.usize(..=2 * depth + 1)).fold(tail, |rest, _| {
        let field = match rng.u8(..5) {
            0 if depth > 0 => record(rng, depth - 1),
            1 | 2 => Term::Base(rng.usize(..2)),
            _ => Term::Variable(rng.usize(..VARIABLES)),
        };
        extend(rng.usize(..LABELS.len()), field, rest)
    })
}

impl Term {
    fn fields(&self) -> (Vec<(usize, &Term)>, &Term) {
        let (mut fields, mut row) = (Vec::new(), self);
        while let Term::Extend(label, field, rest) = row {
            fields.push((*label, &**field));
            row = rest;
        }
        (fields, row)
    }

    fn tail(&self) -> Option<&Term> {
        let Term::Record(row) = self else { return None };
        Some(row.fields().1).filter(|&tail| *tail != Term::Empty)
    }

    /// The same type, after many swaps of neighbours whose labels differ.
    fn shuffled(&self, rng: &mut Rng) -> Term {
        let Term::Record(row) = self else { return self.clone() };
        let (mut fields, tail) = row.fields();
        for _ in 0..fields.len().saturating_sub(1) * 5 {
            let index = rng.usize(1..fields.len());
            if fields[index - 1].0 != fields[index].0 {
                fields.swap(index - 1, index);
            }
        }
        let add = |rest, (label, field): (usize, &Term)| extend(label, field.shuffled(rng), rest);
        Term::Record(fields.into_iter().rfold(tail.clone(), add).into())
    }

    /// With the labels sorted, and the variables numbered as they are met.
    fn canonical(&self, met: &mut Vec<usize>) -> Term {
        match self {
            Term::Variable(variable) => Term::Variable(number(met, *variable)),
            Term::Record(row) => Term::Record(row.canonical(met).into()),
            Term::Extend(..) => {
                let (mut fields, tail) = self.fields();
                fields.sort_by_key(|field| field.0);
                let tail = tail.canonical(met);
                fields
                    .iter()
                    .rfold(tail, |rest, field| extend(field.0, field.1.canonical(met), rest))
            }
            Term::Base(_) | Term::Empty => self.clone(),
        }
    }
}

fn number<T: PartialEq>(met: &mut Vec<T>, item: T) -> usize {
    met.iter().position(|other| *other == item).unwrap_or_else(|| {
        met.push(item);
        met.len() - 1
    })
}

/// The value of each variable, in canonical form, if there is a unifier.
type Solution = Option<Vec<Term>>;

fn solution(values: Vec<Term>) -> Solution {
    let met = &mut Vec::new();
    Some(values.iter().map(|value| value.canonical(met)).collect())
}

/// What the solver finds.
fn solve(left: &Term, right: &Term) -> Solution {
    let mut solver = Solver::new(Environment::new(ModuleId::user("Main"), &NoImports));
    let kinds = [Type::star(), Type::known(&known::ROW)].map(|kind| [kind; VARIABLES]).concat();
    let variables: Vec<_> = kinds.iter().map(|&kind| solver.fresh(kind, Scope::TOP)).collect();
    let [left, right] = [left, right].map(|side| to_type(side, &variables));
    assert!(solver.unify(left, right, Scope::TOP).ok()?.is_empty(), "nothing is left to wait");
    assert!(left.zonk() == right.zonk(), "a unifier makes the two sides equal");
    let met = &mut Vec::new();
    solution(variables.iter().map(|variable| to_term(variable.zonk(), met)).collect())
}

fn to_type(term: &Term, variables: &[Type]) -> Type {
    match term {
        Term::Base(size) => Type::tuple(&vec![Type::tuple(&[]); 2 * size]),
        Term::Variable(index) => variables[*index],
        Term::Record(row) => Type::record(to_type(row, variables)),
        Term::Empty => Type::row(Vec::new(), None),
        Term::Extend(label, field, rest) => Type::row(
            vec![(LABELS[*label].into(), to_type(field, variables))],
            Some(to_type(rest, variables)),
        ),
    }
}

fn to_term(ty: Type, met: &mut Vec<Type>) -> Term {
    match ty.node() {
        Node::Meta(_) => Term::Variable(number(met, ty)),
        Node::Row(fields, tail) => {
            let tail = tail.map_or(Term::Empty, |tail| to_term(tail, met));
            fields.iter().rfold(tail, |rest, &(label, field)| {
                let label = LABELS.iter().position(|&text| text == label.as_str()).unwrap();
                extend(label, to_term(field, met), rest)
            })
        }
        _ if let Some(row) = ty.as_record() => Term::Record(to_term(row, met).into()),
        _ => Term::Base(ty.arguments().len() / 2),
    }
}

/// Unification one label at a time, on rows that are never sorted.
struct Reference {
    values: Vec<Option<Term>>,
}

impl Reference {
    fn solve(left: &Term, right: &Term) -> Solution {
        let mut reference = Reference { values: vec![None; 2 * VARIABLES] };
        reference.unify(left, right)?;
        solution((0..2 * VARIABLES).map(|index| reference.apply(&Term::Variable(index))).collect())
    }

    fn unify(&mut self, left: &Term, right: &Term) -> Option<()> {
        match (self.apply(left), self.apply(right)) {
            (left, right) if left == right => Some(()),
            (Term::Variable(index), other) | (other, Term::Variable(index)) => {
                (!occurs(index, &other)).then(|| self.values[index] = Some(other))
            }
            (Term::Record(left), Term::Record(right)) => self.unify(&left, &right),
            (Term::Extend(label, field, rest), right) => {
                let (other, other_rest) = self.extract(label, &right, rest.fields().1)?;
                self.unify(&field, &other)?;
                self.unify(&rest, &other_rest)
            }
            _ => None,
        }
    }

    /// The first field with a label, and the rest of the row. Any tail but `fixed` may grow.
    fn extract(&mut self, label: usize, row: &Term, fixed: &Term) -> Option<(Term, Term)> {
        match row {
            Term::Extend(first, field, rest) if *first == label => {
                Some((*field.clone(), *rest.clone()))
            }
            Term::Extend(first, field, rest) => {
                let (found, rest) = self.extract(label, rest, fixed)?;
                Some((found, extend(*first, *field.clone(), rest)))
            }
            Term::Variable(index) if row != fixed => {
                let [field, rest] = [0, 1].map(|offset| Term::Variable(self.values.len() + offset));
                self.values.extend([None, None]);
                self.values[*index] = Some(extend(label, field.clone(), rest.clone()));
                Some((field, rest))
            }
            _ => None,
        }
    }

    fn apply(&self, term: &Term) -> Term {
        match term {
            Term::Variable(index) if let Some(value) = &self.values[*index] => self.apply(value),
            Term::Record(row) => Term::Record(self.apply(row).into()),
            Term::Extend(label, field, rest) => extend(*label, self.apply(field), self.apply(rest)),
            _ => term.clone(),
        }
    }
}

fn occurs(index: usize, term: &Term) -> bool {
    match term {
        Term::Variable(other) => *other == index,
        Term::Record(row) => occurs(index, row),
        Term::Extend(_, field, rest) => occurs(index, field) || occurs(index, rest),
        Term::Base(_) | Term::Empty => false,
    }
}

struct NoImports;

impl Imports for NoImports {
    fn locate(&self, _: Symbol) -> Option<ModuleId> {
        None
    }

    fn entry(&self, _: Section, _: Name) -> Option<&[u8]> {
        None
    }

    fn entries(&self, _: Section, _: Name) -> Vec<&[u8]> {
        Vec::new()
    }

    fn exporters(&self, _: Symbol) -> Vec<Symbol> {
        Vec::new()
    }
}
