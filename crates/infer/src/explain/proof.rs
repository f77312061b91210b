//! A goal's proof as a tree: how each goal was solved, or why it was not.

use std::rc::Rc;

use dictum_typed::{GoalId, Proof};
use dictum_types::{Failure, Flags, Goal, Instance, Printer, Status, Type};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::explain::Question;
use crate::explain::tree::Tree;
use crate::report::{count, custom_message};

/// A proof is shown to this depth. One that never ends is shown to the second.
const MOST_LEVELS: usize = 100;
const ENDLESS_LEVELS: usize = 5;

struct Walk<'w, 'a> {
    checker: &'w mut Checker<'a>,
    question: &'w Question,
    printer: &'w mut Printer,
    shown: FxHashSet<GoalId>,
    /// The goals from the root down to this one.
    path: Vec<GoalId>,
    most_levels: usize,
}

impl Checker<'_> {
    pub(super) fn proof_tree(
        &mut self,
        root: GoalId,
        question: &Question,
        printer: &mut Printer,
    ) -> Tree {
        let diverges = |id: &GoalId| matches!(self.solver.abandoned[id], Failure::Diverges);
        let is_endless = self.stuck_below(root).iter().any(diverges);
        let most_levels = if is_endless { ENDLESS_LEVELS } else { MOST_LEVELS };
        let (shown, path) = Default::default();
        Walk { checker: self, question, printer, shown, path, most_levels }.goal(root)
    }

    /// The goal that holds this one's proof, and that proof.
    pub(super) fn proof_of(&self, id: GoalId) -> (GoalId, &Proof) {
        match &self.solver.goal(id).status {
            Status::Solved(Proof::Same(other)) => self.proof_of(*other),
            Status::Solved(proof) => (id, proof),
            _ => (id, &Proof::Trivial),
        }
    }

    /// The goals whose proofs this one's is built from.
    pub(super) fn premises(&self, id: GoalId) -> Vec<GoalId> {
        match self.proof_of(id).1 {
            Proof::Superclass(goal, _) | Proof::Abstract(_, goal) | Proof::CallSite(_, _, goal) => {
                vec![*goal]
            }
            Proof::Apply(function, goals) => [&[*function], &goals[..]].concat(),
            Proof::Instance(_, goals)
            | Proof::Call(_, goals)
            | Proof::Tuple(goals)
            | Proof::List(goals) => goals.clone(),
            _ => Vec::new(),
        }
    }

    /// Each goal that holds a part of the root's proof, once, in preorder.
    pub(super) fn reachable(&self, root: GoalId) -> Vec<GoalId> {
        let (mut found, mut seen, mut pending) = (Vec::new(), FxHashSet::default(), vec![root]);
        while let Some(id) = pending.pop().map(|id| self.proof_of(id).0) {
            if seen.insert(id) {
                found.push(id);
                pending.extend(self.premises(id).into_iter().rev());
            }
        }
        found
    }
}

impl Walk<'_, '_> {
    fn goal(&mut self, asked: GoalId) -> Tree {
        let Goal { constraint, scope, .. } = *self.checker.solver.goal(asked);
        let normal = self.checker.solver.normalise(constraint, scope);
        let mut tree = Tree::leaf(self.printer.print(constraint));
        if normal != constraint.expanded() {
            tree.details.push(format!("which is {}", self.printer.print(normal)));
        }
        let id = self.checker.proof_of(asked).0;
        let mut premises = self.checker.premises(id);
        premises.retain(|&one| !self.checker.solver.goal(one).constraint.has(Flags::ERROR));
        if let Some(failure) = self.checker.solver.abandoned.get(&id).cloned() {
            tree.is_stuck = true;
            tree.details.extend(self.failure(normal, failure));
        } else if self.path.contains(&id) {
            tree.details.push("by the dictionary that is being built above".into());
        } else if !self.shown.insert(id) && !premises.is_empty() {
            tree.details.push("as above".into());
        } else if self.path.len() == self.most_levels {
            let hidden = count(self.checker.reachable(id).len() - 1, "more goal");
            tree.details.push(format!("and so on, for {hidden}"));
        } else {
            tree.details.extend(self.method(id, normal));
            self.path.push(id);
            tree.children = premises.into_iter().map(|premise| self.goal(premise)).collect();
            self.path.pop();
        }
        tree
    }

    fn method(&mut self, id: GoalId, constraint: Type) -> Vec<String> {
        if let Some(instance) = self.checker.solver.goal(id).instance.clone() {
            return self.by_instance(&instance, constraint);
        }
        vec![match self.checker.proof_of(id).1 {
            Proof::Given(_) if self.checker.place_of(id).file != self.checker.file.path => {
                "given".into()
            }
            Proof::Given(_) => {
                format!("given at {}", self.question.place(self.checker.place_of(id)))
            }
            Proof::Superclass(..) => "by superclass".into(),
            Proof::Apply(..) => "by a quantified given".into(),
            Proof::Abstract(..) => "by assuming its context".into(),
            Proof::Tuple(_) => "by its parts".into(),
            _ if constraint.as_equality().is_some() => "the two types are equal".into(),
            _ => "by the compiler's own rule".into(),
        }]
    }

    fn by_instance(&mut self, instance: &Rc<Instance>, constraint: Type) -> Vec<String> {
        let mut lines = vec![self.describe("by", instance)];
        let Some(class) = constraint.head_name() else { return lines };
        let lookup = self.checker.solver.lookup(class, constraint);
        for (other, found) in &lookup.best {
            if other.name != instance.name {
                lines.push(self.describe("not by the incoherent", other));
                continue;
            }
            let written = Type::tuple(&[]).apply_all(instance.head.arguments()).vars();
            let kinds: Vec<_> = written.iter().flat_map(|var| var.kind().vars()).collect();
            let pairs = found.pairs().iter().filter(|pair| !kinds.contains(&pair.0));
            let pairs: Vec<_> = pairs
                .map(|&(var, ty)| format!("{} = {}", var.text(), self.printer.print(ty)))
                .collect();
            lines.extend((!pairs.is_empty()).then(|| format!("with {}", pairs.join(", "))));
        }
        lines.extend(lookup.beaten.iter().map(|it| self.describe("not by the less specific", it)));
        lines
    }

    fn failure(&mut self, constraint: Type, failure: Failure) -> Vec<String> {
        let (reason, details) = match failure {
            Failure::Overlapping(instances) => (
                "several instances match, and none wins".into(),
                instances.iter().map(|it| self.describe("matches", it)).collect(),
            ),
            Failure::Undecided(first, others) => {
                let later = others.iter().map(|it| self.describe("may later match", it));
                let details = [self.describe("matches", &first)].into_iter().chain(later);
                ("the choice depends on what its variables are".into(), details.collect())
            }
            Failure::SeveralGivens(givens) => (
                "several givens could be meant".into(),
                givens.iter().map(|&it| format!("could be {}", self.printer.print(it))).collect(),
            ),
            Failure::Dependency(other) => {
                let other = self.printer.print(other);
                (format!("a functional dependency sets it against {other}"), Vec::new())
            }
            Failure::Custom(message) => {
                ("a `TypeError`".into(), custom_message(message).lines().map(Into::into).collect())
            }
            Failure::Diverges => ("the search does not end".into(), Vec::new()),
            Failure::Clash(_) => ("the types differ".into(), Vec::new()),
            Failure::Unproved => self.unproved(constraint),
        };
        [format!("stuck: {reason}")].into_iter().chain(details).collect()
    }

    fn unproved(&mut self, constraint: Type) -> (String, Vec<String>) {
        let heads: Vec<_> = constraint.arguments().into_iter().map(Type::head).collect();
        let reason = if constraint.as_equality().is_some() {
            "the types are not known to be equal".into()
        } else if let Some(&unknown) = heads.iter().find(|head| head.as_meta().is_some()) {
            format!("nothing determines {}", self.printer.print(unknown))
        } else if let Some(&rigid) = heads.iter().find(|head| head.as_var().is_some()) {
            format!("{} could be any type, and this is not given", self.printer.print(rigid))
        } else {
            "no instance matches".into()
        };
        let near = self.checker.similar_instances(constraint);
        (reason, near.iter().map(|it| self.describe("does not match", it)).collect())
    }

    fn describe(&self, verdict: &str, instance: &Instance) -> String {
        format!("{verdict} {}", self.question.describe(instance))
    }
}
