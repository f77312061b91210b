//! Seeded properties of the instance trie: it finds just what a scan of every head does.

use dictum_known as known;
use dictum_source::{ModuleId, Name};
use dictum_types::{Binding, Meta, Overlap, Substitution, Trie, Type, Unifier, Var, match_type};
use fastrand::Rng;

const SEEDS: u64 = 200;
const HEADS: usize = 60;
const GOALS: usize = 60;

#[test]
fn the_trie_and_a_scan_find_the_same_matches() {
    agree(Trie::matching, |vars, head, goal| {
        match_type(vars, head, goal, &mut Substitution::default())
    });
}

#[test]
fn the_trie_and_a_scan_find_the_same_future_matches() {
    agree(Trie::unifying, |_, head, goal| {
        Unifier::new(&|_| true).unify(head, goal) == Overlap::Unifiable
    });
}

/// `fits` is the test that the solver puts the trie's candidates to.
fn agree(search: fn(&Trie<usize>, Type) -> Vec<usize>, fits: fn(&[Var], Type, Type) -> bool) {
    let (mut found, mut candidates) = (0, 0);
    for seed in 0..SEEDS {
        let rng = &mut Rng::with_seed(seed);
        let vars = [Type::star(), Type::star(), Type::known(&known::ROW)].map(variable);
        let patterns = Generator { leaves: [vars[0].ty(), vars[1].ty()], tail: vars[2].ty() };
        let unknown = |kind| Meta::new(None, kind, 0).ty();
        let leaves = [unknown(Type::star()), variable(Type::star()).ty()];
        let goals = Generator { leaves, tail: unknown(Type::known(&known::ROW)) };

        let heads: Vec<_> = (0..HEADS).map(|_| patterns.constraint(rng)).collect();
        let mut trie = Trie::default();
        heads.iter().enumerate().for_each(|(index, &head)| trie.insert(head, index));
        let removed = rng.usize(..HEADS);
        trie.remove(heads[removed], |&index| index == removed);

        for _ in 0..GOALS {
            // Half are instances of a head, since few others match anything deep.
            let goal = if rng.bool() {
                goals.constraint(rng)
            } else {
                let values = [goals.ty(rng, 1), goals.ty(rng, 1), goals.row(rng, 1)];
                Substitution::of(&vars, &values).apply(heads[rng.usize(..HEADS)])
            };
            let is_fit = |&index: &usize| fits(&vars, heads[index], goal);
            let scanned: Vec<_> =
                (0..HEADS).filter(|&index| index != removed).filter(is_fit).collect();
            let mut searched = search(&trie, goal);
            candidates += searched.len();
            searched.retain(is_fit);
            searched.sort();
            assert_eq!(searched, scanned, "seed {seed}");
            found += scanned.len();
        }
    }
    assert!(found > SEEDS as usize * GOALS / 2, "too few goals match for the test to mean much");
    assert!(candidates < 2 * found, "the trie offers {candidates} heads, and only {found} fit");
}

fn variable(kind: Type) -> Var {
    Var::new("a".into(), kind, 0, Binding::Quantifier)
}

fn constructor(text: &str) -> Type {
    Type::constructor(Name::new(ModuleId::user("Main"), text), &[])
}

struct Generator {
    leaves: [Type; 2],
    tail: Type,
}

impl Generator {
    fn constraint(&self, rng: &mut Rng) -> Type {
        constructor("Class").apply_all([self.ty(rng, 3), self.ty(rng, 2)])
    }

    fn ty(&self, rng: &mut Rng, depth: usize) -> Type {
        match rng.u8(..if depth == 0 { 4 } else { 11 }) {
            index @ (0 | 1) => self.leaves[usize::from(index)],
            2 => constructor(["Int", "Bool"][rng.usize(..2)]),
            3 => Type::natural(rng.u8(..2).into()),
            4 | 5 => Type::list(self.ty(rng, depth - 1)),
            6 => Type::tuple(&[self.ty(rng, depth - 1), self.ty(rng, depth - 1)]),
            7 => self.leaves[0].apply(self.ty(rng, depth - 1)),
            8 => Type::constructor(Name::new(ModuleId::user("Main"), "Kinded"), &[self.ty(rng, 0)]),
            _ => Type::record(self.row(rng, depth - 1)),
        }
    }

    fn row(&self, rng: &mut Rng, depth: usize) -> Type {
        let (size, tail) = (rng.usize(..4), rng.bool().then_some(self.tail));
        let field = |_| (["x", "y", "z"][rng.usize(..3)].into(), self.ty(rng, depth));
        Type::row((0..size).map(field).collect(), tail)
    }
}
