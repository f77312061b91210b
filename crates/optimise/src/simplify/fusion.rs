//! List fusion, after Gill, Launchbury and Peyton Jones, "A short cut to deforestation".
//!
//! `foldr` and `++` are strict in a list, so each becomes a frame that waits for it:
//!
//! ```text
//! foldr k z (build g)   = g k z                   foldr k z (xs ++ ys) = foldr k (foldr k z ys) xs
//! foldr k z [a, b]      = k a (k b z)             foldr (:) ys xs      = xs ++ ys
//! ```
//!
//! In the late phase, a `build` that met no fold makes its list, and a fold that met no `build`
//! becomes a local loop.
//!
//! Vectors have one rule, `opened f (made g s) = s`. In the late phase, both functions just apply
//! their first argument to their second.

use dictum_core::{Alternative, Binder, Case, Constructor, Expr, Pattern, Rep};
use dictum_known as known;
use dictum_source::Name;

use super::continuation::{Frame, Stack};
use super::{Phase, Simplifier, Step};
use crate::occurrence::Occurrence;
use crate::term::{are_vars, bind, unreachable, vars};
use crate::unfolding::Argument;

/// A fold is unrolled over a written list of at most this many items.
const MAX_UNROLLED: usize = 12;

/// Whether the simplifier has its own rules for this function, and so wants to see its calls.
pub fn is_list_function(name: Name) -> bool {
    [&known::FOLDR, &known::BUILD, &known::APPEND, &known::UNPACK_STRING, &known::ONE_SHOT]
        .iter()
        .chain(&[&known::MADE, &known::OPENED])
        .any(|known| name == **known)
}

fn call(function: &known::Known, arguments: Vec<Expr>) -> Expr {
    Expr::apply(Expr::Global(function.name()), arguments)
}

fn take<const N: usize>(stack: &mut Stack) -> Option<[Expr; N]> {
    stack.arguments().nth(N - 1)?;
    stack.take_arguments(N).try_into().ok()
}

impl Simplifier<'_> {
    /// `None` if no rule applies to this use of the global.
    pub(super) fn list_function(&mut self, name: Name, stack: &mut Stack) -> Option<Step> {
        if name == known::FOLDR {
            let [step, end, list] = take(stack)?;
            let step = Some(step).filter(|step| !self.is_cons(step));
            Some(self.push_fold(step, end, list, stack))
        } else if name == known::APPEND {
            let [front, back] = take(stack)?;
            Some(self.push_fold(None, back, front, stack))
        } else if name == known::BUILD {
            let [producer] = take(stack)?;
            Some(self.build(producer, stack))
        } else if name == known::ONE_SHOT {
            let [function] = take(stack)?;
            Some(Step::Next(self.one_shot(function)))
        } else if (name == known::MADE || name == known::OPENED) && self.phase > Phase::Early {
            let [function, argument] = take(stack)?;
            self.changed = true;
            Some(stack.then(Frame::Apply(vec![argument]), function))
        } else if name == known::OPENED {
            let [open, vector] = take(stack)?;
            Some(self.open_vector(open, vector, stack))
        } else {
            None
        }
    }

    fn open_vector(&mut self, open: Expr, vector: Expr, stack: &mut Stack) -> Step {
        let mut vector = self.take_moved(vector);
        if let Expr::Apply(function, arguments) = &mut vector
            && matches!(**function, Expr::Global(name) if name == known::MADE)
            && let [_, source] = &mut arguments[..]
        {
            self.changed = true;
            return Step::Next(std::mem::replace(source, unreachable()));
        }
        let operands = self.operands(vec![open, vector]);
        self.deliver(call(&known::OPENED, operands), stack)
    }

    fn push_fold(&mut self, step: Option<Expr>, end: Expr, list: Expr, stack: &mut Stack) -> Step {
        if step.is_some() {
            return stack.then(Frame::Fold { step, end }, list);
        }
        if matches!(self.peek(&end), Expr::Construct(_, fields) if fields.is_empty()) {
            return Step::Next(list);
        }
        match stack.pop_fold() {
            Some((Some(step), last)) => {
                let step = self.trivial(step);
                let end = call(&known::FOLDR, vec![step.clone(), last, end]);
                stack.then(Frame::Fold { step: Some(step), end }, list)
            }
            Some((None, last)) => {
                stack.then(Frame::Fold { step, end: call(&known::APPEND, vec![end, last]) }, list)
            }
            None => stack.then(Frame::Fold { step, end }, list),
        }
    }

    fn build(&mut self, producer: Expr, stack: &mut Stack) -> Step {
        let is_folded = matches!(stack.top(), Some(Frame::Fold { step: Some(_), .. }));
        if self.phase == Phase::Early && !is_folded {
            let output = call(&known::BUILD, vec![self.operand(producer)]);
            return self.deliver(output, stack);
        }
        let nil = || (None, Expr::Construct(Constructor::nil(), Vec::new()));
        let (step, end) = stack.pop_fold().unwrap_or_else(nil);
        let step = step.unwrap_or_else(|| {
            let fields =
                ["item", "rest"].map(|text| self.binder(text, Rep::Pointer, Occurrence::ONCE));
            Expr::lambda(fields.into(), Expr::Construct(Constructor::cons(), vars(&fields)))
        });
        self.changed = true;
        stack.then(Frame::Apply(vec![step, end]), producer)
    }

    fn one_shot(&mut self, function: Expr) -> Expr {
        let mut function = self.take_moved(function);
        if let Expr::Lambda(lambda) = &mut function {
            lambda.parameters[0].is_one_shot = true;
        }
        function
    }

    fn is_cons(&self, input: &Expr) -> bool {
        let builds_cell = |function: &Expr| match function {
            Expr::Lambda(lambda) => matches!(&lambda.body, Expr::Construct(constructor, fields)
                if *constructor == Constructor::cons() && are_vars(fields, &lambda.parameters)),
            _ => false,
        };
        let knowledge = match self.peek(input) {
            Expr::Var(var) => self.facts.function(*var),
            Expr::Global(name) => Some(self.globals.get(*name)),
            other => return builds_cell(other),
        };
        knowledge.is_some_and(|it| it.unfolding.as_ref().is_some_and(|it| builds_cell(&it.body)))
    }

    /// A fold is waiting for this construction, which is still input.
    pub(super) fn fold_construction(
        &mut self,
        constructor: Constructor,
        fields: Vec<Expr>,
        stack: &mut Stack,
    ) -> Step {
        let Some((step, end)) = stack.pop_fold() else { return Step::Done(unreachable()) };
        let Ok([item, rest]) = <[Expr; 2]>::try_from(fields) else { return Step::Next(end) };
        let Some(step) = step else {
            let rest = call(&known::APPEND, vec![rest, end]);
            return Step::Next(Expr::Construct(constructor, vec![item, rest]));
        };
        let (step, rest) = match self.written_length(&rest) {
            Some(0) => (step, end),
            Some(_) => {
                let step = self.trivial(step);
                (step.clone(), call(&known::FOLDR, vec![step, end, rest]))
            }
            None => {
                let list = Expr::Construct(constructor, self.operands(vec![item, rest]));
                let list = self.name(list, usize::MAX);
                return self.fold(Some(step), end, list, stack);
            }
        };
        self.changed = true;
        stack.then(Frame::Apply(vec![item, rest]), step)
    }

    fn written_length(&self, list: &Expr) -> Option<usize> {
        let mut list = list;
        for length in 0..MAX_UNROLLED {
            match self.peek(list) {
                Expr::Construct(_, fields) if fields.len() == 2 => list = &fields[1],
                Expr::Construct(..) => return Some(length),
                _ => break,
            }
        }
        None
    }

    /// Folds over output that no rule fits.
    pub(super) fn fold(
        &mut self,
        step: Option<Expr>,
        end: Expr,
        list: Expr,
        stack: &mut Stack,
    ) -> Step {
        if self.shape(&list).is_some_and(|(constructor, _)| constructor.arity == 0) {
            return Step::Next(end);
        }
        let Some(step) = step else { return self.append(list, end, stack) };
        if self.phase == Phase::Early || self.describe(&step) != Argument::Function {
            let operands = vec![self.operand(step), self.operand(end), list];
            return self.deliver(call(&known::FOLDR, operands), stack);
        }
        self.changed = true;
        let called = Occurrence { is_repeated: true, is_called: true, ..Occurrence::ONCE };
        let (own_step, go) = (
            self.binder("step", Rep::Pointer, called),
            self.binder("go", Rep::Pointer, Occurrence::MANY),
        );
        let function = self.fold_loop(go, own_step, end);
        let run = |list| {
            let entry = Expr::apply(Expr::Var(go.var), vec![list]);
            bind(own_step, step, Expr::LetRec(vec![(go, function)], Box::new(entry)))
        };
        self.evaluate_then(list, run, stack)
    }

    /// `\list -> case list of [] -> end; item : rest -> step item (go rest)`. The end may go
    /// inside the loop, since a fold reaches it at most once.
    fn fold_loop(&mut self, go: Binder, step: Binder, end: Expr) -> Expr {
        let [list, item, rest] =
            ["list", "item", "rest"].map(|text| self.binder(text, Rep::Pointer, Occurrence::ONCE));
        let folded = Expr::apply(Expr::Var(go.var), vars(&[rest]));
        let body = Expr::apply(Expr::Var(step.var), vec![Expr::Var(item.var), folded]);
        let alternatives = vec![
            Alternative {
                pattern: Pattern::Constructor(Constructor::nil(), Vec::new()),
                body: end,
            },
            Alternative {
                pattern: Pattern::Constructor(Constructor::cons(), vec![item, rest]),
                body,
            },
        ];
        let binders = [self.binder("cell", Rep::Value, Occurrence::default())].into();
        let case = Case { scrutinee: Expr::Var(list.var), binders, alternatives, default: None };
        Expr::lambda(vec![list], Expr::Case(Box::new(case)))
    }

    fn append(&mut self, mut front: Expr, back: Expr, stack: &mut Stack) -> Step {
        if self.phase > Phase::Early
            && let Expr::Apply(function, bytes) = &mut front
        {
            if !matches!(**function, Expr::Global(name) if name == known::UNPACK_STRING) {
                return self.evaluate_then(front, |it| call(&known::APPEND, vec![it, back]), stack);
            }
            bytes.push(self.operand(back));
            return self.deliver(call(&known::UNPACK_APPEND, std::mem::take(bytes)), stack);
        }
        let operands = vec![front, self.operand(back)];
        self.deliver(call(&known::APPEND, operands), stack)
    }
}
