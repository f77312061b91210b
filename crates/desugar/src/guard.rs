//! Functions, `case` and guards: what is tried next when something does not match.
//!
//! ```text
//! f (Just x) | p x = a      f = \argument ->
//! f _              = b        join next = b
//!                             in case argument of
//!                                  Just x -> if p x then a else jump next
//!                                  _      -> jump next
//! ```
//!
//! What comes next is a join point, so it is written once however many ways lead to it.

use dictum_core::{Binder, Expr, Join, Rep, Var};
use dictum_source::Symbol;
use dictum_typed::{self as typed, Pattern, Qualifier, Rhs};

use crate::matching::{Subject, is_strict};
use crate::{Desugarer, let_in};

/// The label to jump to when a match fails.
#[derive(Clone, Copy)]
pub(crate) struct Exit(Var);

/// The rest of an expression, to be desugared once its variables are in scope.
pub(crate) type Rest<'r, 'a> = &'r mut dyn FnMut(&mut Desugarer<'a>) -> Expr;

impl<'a> Desugarer<'a> {
    /// An attempt, and what to do if it takes its exit. If it never does, that is left out.
    pub(crate) fn or_else(
        &mut self,
        attempt: impl FnOnce(&mut Self, Exit) -> Expr,
        fallback: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        let exit = self.new_exit();
        let attempt = attempt(self, exit);
        self.on_exit(exit, attempt, fallback)
    }

    pub(crate) fn new_exit(&mut self) -> Exit {
        Exit(self.supply.var())
    }

    pub(crate) fn on_exit(
        &mut self,
        Exit(label): Exit,
        attempt: Expr,
        fallback: impl FnOnce(&mut Self) -> Expr,
    ) -> Expr {
        if !self.jumps.contains_key(&label) {
            return attempt;
        }
        let label = Binder::new(label, "next".into(), Rep::Pointer);
        let join = Join { label, parameters: Vec::new(), body: fallback(self) };
        Expr::Join(Box::new(join), Box::new(attempt))
    }

    pub(crate) fn jump(&mut self, Exit(label): Exit) -> Expr {
        *self.jumps.entry(label).or_default() += 1;
        Expr::Jump(label, Vec::new())
    }

    pub(crate) fn function(&mut self, clauses: &'a typed::Match) -> Expr {
        let column = |index| clauses.clauses.iter().map(move |clause| &clause.patterns[index]);
        let parameters: Vec<_> =
            (0..clauses.arity).map(|index| self.subject_for(column(index), "argument")).collect();
        let subjects: Vec<_> = parameters.iter().map(|binder| Subject::Var(binder.var)).collect();
        Expr::lambda(parameters, self.clauses(&subjects, clauses))
    }

    pub(crate) fn case(&mut self, scrutinee: &'a typed::Expr, clauses: &'a typed::Match) -> Expr {
        let scrutinee = self.expression(scrutinee);
        let column = clauses.clauses.iter().map(|clause| &clause.patterns[0]);
        self.with_subject(scrutinee, column, |this, subject| this.clauses(&[subject], clauses))
    }

    fn clauses(&mut self, subjects: &[Subject], clauses: &'a typed::Match) -> Expr {
        if let ([], &[subject]) = (clauses.clauses.as_slice(), subjects) {
            let value = self.value_of(subject);
            return self.force(value, self.match_failure(clauses));
        }
        let rows = clauses.clauses.iter().map(|clause| clause.patterns.as_slice());
        let mut matched =
            |this: &mut Self, row: usize, exit| this.rhs(&clauses.clauses[row].rhs, exit);
        self.or_else(
            |this, exit| this.match_rows(subjects, rows, exit, &mut matched),
            |this| this.match_failure(clauses),
        )
    }

    /// A variable for a value that these patterns will match, named as the user named it.
    pub(crate) fn subject_for(
        &mut self,
        column: impl IntoIterator<Item = &'a Pattern>,
        otherwise: &str,
    ) -> Binder {
        let text = column.into_iter().find_map(name_in).unwrap_or_else(|| otherwise.into());
        self.supply.binder(text, Rep::Pointer)
    }

    /// Names a value for these patterns to match. It needs no thunk if the first evaluates it.
    pub(crate) fn with_subject(
        &mut self,
        value: Expr,
        column: impl IntoIterator<Item = &'a Pattern> + Clone,
        body: impl FnOnce(&mut Self, Subject) -> Expr,
    ) -> Expr {
        if let Expr::Var(var) = value {
            return body(self, Subject::Var(var));
        }
        let binder = self.subject_for(column.clone(), "subject");
        let body = body(self, Subject::Var(binder.var));
        if column.into_iter().next().is_some_and(|first| is_strict(self.module, first)) {
            Expr::sequence(value, &[Binder { rep: Rep::Value, ..binder }], body)
        } else {
            let_in(binder, value, body)
        }
    }

    fn rhs(&mut self, rhs: &'a Rhs, exit: Exit) -> Expr {
        self.local_bindings(&rhs.bindings, &mut |this| this.alternatives(&rhs.alternatives, exit))
    }

    fn alternatives(
        &mut self,
        alternatives: &'a [(Vec<Qualifier>, typed::Expr)],
        exit: Exit,
    ) -> Expr {
        match alternatives {
            [] => self.jump(exit),
            [(guards, body)] => self.guarded(guards, body, exit),
            [(guards, body), later @ ..] => self.or_else(
                |this, next| this.guarded(guards, body, next),
                |this| this.alternatives(later, exit),
            ),
        }
    }

    fn guarded(&mut self, guards: &'a [Qualifier], body: &'a typed::Expr, exit: Exit) -> Expr {
        let Some((first, later)) = guards.split_first() else { return self.expression(body) };
        let rest = &mut |this: &mut Self| this.guarded(later, body, exit);
        match first {
            Qualifier::Let(components) => self.local_bindings(components, rest),
            Qualifier::Bind(pattern, value) => {
                let value = self.expression(value);
                self.match_value(value, pattern, exit, rest)
            }
            Qualifier::Test(condition) => {
                let condition = self.expression(condition);
                self.provided(condition, exit, rest)
            }
        }
    }

    /// Goes on if a `Bool` is true.
    pub(crate) fn provided(&mut self, condition: Expr, exit: Exit, rest: Rest<'_, 'a>) -> Expr {
        if matches!(condition, Expr::Construct(constructor, _) if constructor.tag == 1) {
            return rest(self);
        }
        let (yes, no) = (rest(self), self.jump(exit));
        self.branch(condition, yes, no)
    }

    pub(crate) fn match_value(
        &mut self,
        value: Expr,
        pattern: &'a Pattern,
        exit: Exit,
        rest: Rest<'_, 'a>,
    ) -> Expr {
        self.with_subject(value, [pattern], |this, subject| {
            this.match_one(subject, pattern, exit, rest)
        })
    }

    pub(crate) fn match_one(
        &mut self,
        subject: Subject,
        pattern: &'a Pattern,
        exit: Exit,
        rest: Rest<'_, 'a>,
    ) -> Expr {
        let rows = [std::slice::from_ref(pattern)];
        self.match_rows(&[subject], rows, exit, &mut |this, _, _| rest(this))
    }
}

/// The name that a pattern gives to the whole of its value.
pub(crate) fn name_in(pattern: &Pattern) -> Option<Symbol> {
    match pattern {
        Pattern::Bind(variable, _) => Some(variable.text()),
        Pattern::Bang(inner) => name_in(inner),
        Pattern::Constructor(pattern) if pattern.constructor.is_newtype => {
            name_in(&pattern.fields.first()?.1)
        }
        _ => None,
    }
}
