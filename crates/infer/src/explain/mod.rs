//! Answers to `dictum explain` and `dictum instances`.
//!
//! The solver keeps every goal with its proof, so an explanation shows the very search that the
//! compiler made. Each answer is first a `Tree`, which is then written as text or for Graphviz.

mod dictionary;
mod instance;
mod proof;
mod signatures;
mod tree;
mod trie;

use std::sync::Arc;

use dictum_known as known;
use dictum_named::{Scheme, TypeKind};
use dictum_source::{SourceFile, Span};
use dictum_typed::{GoalId, Proof};
use dictum_types::{Failure, Flags, Goal, Printer, Reason, Status, Type};
use rustc_hash::FxHashSet;

use crate::checker::Checker;
use crate::codes;
use crate::explain::tree::Tree;
use crate::report::count;

#[derive(Clone, Debug)]
pub struct Question {
    pub topic: Topic,
    pub format: Format,
    /// The sources of all modules and of the query, to say where an instance is.
    pub files: Vec<Arc<SourceFile>>,
}

#[derive(Clone, Copy, Debug)]
pub enum Topic {
    /// The proof of the module's query.
    Constraint,
    /// The instances of the class that the module's query names.
    Instances,
    /// What is needed on this line.
    Line(Span),
    /// What is needed by the smallest piece of syntax round this character.
    Character(Span),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Format {
    Text,
    Dot,
}

pub struct Answer {
    pub text: String,
    /// Whether a constraint that was asked about has no proof.
    pub stuck: bool,
}

impl<'a> Checker<'a> {
    /// There is no answer if the query itself is wrong, which is reported.
    pub fn answer(&mut self, question: &'a Question) -> Option<Answer> {
        let query = self.module.query.as_ref();
        let roots = match question.topic {
            Topic::Instances => {
                let trees = [self.class_trie(query?, question)?];
                return Some(Answer { text: tree::write(&trees, question.format), stuck: false });
            }
            Topic::Constraint => vec![self.pose(query?, question)?],
            Topic::Line(line) => self.needs(|span| (line.start..=line.end).contains(&span.start)),
            Topic::Character(at) => {
                let mut roots = self.needs(|span| span.contains(at));
                let width = |&id: &GoalId| self.place_of(id).end - self.place_of(id).start;
                let least = roots.iter().map(width).min();
                roots.retain(|id| Some(width(id)) == least);
                roots
            }
        };
        let mut trees: Vec<_> = roots.iter().map(|&root| self.account(root, question)).collect();
        if roots.is_empty() {
            trees.push(Tree::leaf("Nothing here needs an instance."));
        }
        let stuck = roots.iter().any(|&root| !self.stuck_below(root).is_empty());
        Some(Answer { text: tree::write(&trees, question.format), stuck })
    }

    /// Solves the query, with its variables rigid and its context given.
    fn pose(&mut self, query: &Scheme, question: &'a Question) -> Option<GoalId> {
        let span = query.body.span;
        // A message about the query quotes the query's text, not the module's.
        let text = question.files.iter().find(|file| file.path == span.file)?;
        let module_text = std::mem::replace(&mut self.file, text);
        let ty = self.closed_scheme(query, Type::known(&known::CONSTRAINT));
        self.file = module_text;
        if ty.has(Flags::ERROR) {
            return None;
        }
        let mark = self.solver.mark();
        let goal = self.restoring_scope(|checker| {
            let (_, constraint) = checker.skolemise(ty, span, false);
            checker.want(constraint, span, Reason::Expression)
        });
        self.solver.abandon_since(mark);
        Some(goal)
    }

    fn class_trie(&mut self, query: &Scheme, question: &Question) -> Option<Tree> {
        match query.body.kind {
            TypeKind::Constructor(name)
                if self.type_constructor(name).is_some_and(|it| it.class().is_some()) =>
            {
                return Some(trie::draw(name, self.solver.environment.instances(name), question));
            }
            TypeKind::Error => {}
            _ => {
                self.error(codes::ILLEGAL_TYPE, query.body.span, "this is not the name of a class")
            }
        }
        None
    }

    /// The class constraints that the program's own text asks for at these places, left to right.
    fn needs(&self, is_wanted: impl Fn(Span) -> bool) -> Vec<GoalId> {
        let is_root = |goal: &Goal| {
            let is_given =
                matches!(goal.status, Status::Solved(Proof::Given(_) | Proof::Superclass(..)));
            goal.parent.is_none()
                && !is_given
                && asker(goal.origin.reason).is_some()
                && goal.origin.span.file == self.file.path
                && is_wanted(goal.origin.span)
                && !goal.constraint.zonk().has(Flags::ERROR)
                && !goal.constraint.is_headed_by(&known::HETEROGENEOUS_EQUALITY)
        };
        let mut seen = FxHashSet::default();
        let mut roots: Vec<_> = (0..)
            .map(GoalId)
            .zip(&self.solver.goals)
            .filter(|(_, it)| is_root(it) && seen.insert((it.origin.span, it.constraint.zonk())))
            .map(|(id, _)| id)
            .collect();
        roots.sort_by_key(|&id| self.place_of(id).start);
        roots
    }

    /// A proof, with what asked for it above and what came of it below.
    fn account(&mut self, root: GoalId, question: &Question) -> Tree {
        let mut printer = Printer::default();
        let mut tree = self.proof_tree(root, question, &mut printer);
        let origin = self.solver.goal(root).origin;
        if let Some(asker) = asker(origin.reason) {
            let at = self.file.position(origin.span.start);
            tree.heading = Some(format!("{}:{}: {asker} needs", at.line, at.column));
        }
        let goals: FxHashSet<_> = self.reachable(root).into_iter().chain([root]).collect();
        for defaulted in &self.solver.defaulted {
            if defaulted.goals.iter().any(|goal| goals.contains(goal)) {
                let ty = printer.print(defaulted.ty);
                tree.details.insert(0, format!("where {ty} was chosen by defaulting"));
            }
        }
        let stuck = self.stuck_below(root);
        tree.conclusion = Some(match stuck[..] {
            [] => format!("dictionary: {}", self.dictionary(root)),
            [one] if matches!(self.solver.abandoned[&one], Failure::Diverges) => {
                "stuck: the search does not end".into()
            }
            [one] => format!("stuck at {}", printer.print(self.solver.goal(one).constraint)),
            _ => format!("stuck at {}", count(stuck.len(), "goal")),
        });
        tree
    }

    /// The goals that this one rests on and that have no proof.
    fn stuck_below(&self, root: GoalId) -> Vec<GoalId> {
        let mut goals = self.reachable(root);
        goals.retain(|id| self.solver.abandoned.contains_key(id));
        goals
    }

    fn place_of(&self, id: GoalId) -> Span {
        self.solver.goal(id).origin.span
    }
}

/// What in the program asked for a constraint, unless no constraint is asked for this reason.
fn asker(reason: Reason) -> Option<String> {
    Some(match reason {
        Reason::Use(name) => format!("`{name}`"),
        Reason::Literal => "a literal".into(),
        Reason::Syntax(words) => words.into(),
        Reason::Superclass => "the instance".into(),
        Reason::Deriving(class) => format!("deriving `{class}`"),
        _ => return None,
    })
}

impl Question {
    /// Such as `Main.hs:7`.
    fn place(&self, span: Span) -> String {
        match self.files.iter().find(|file| file.path == span.file) {
            Some(file) => format!("{}:{}", span.file, file.position(span.start).line),
            None => span.file.to_string(),
        }
    }
}
