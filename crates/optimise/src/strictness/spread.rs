//! Results that are returned in parts. A choice of constructors is a number for the choice,
//! followed by places that the constructors share.
//!
//! ```text
//! Nothing            0, (), 0
//! Just (x, Int n)    1, x, n
//! ```

use dictum_core::{Alternative, Binder, Case, Constructor, Expr, Pattern, Rep, Supply};

use super::signature::{Opening, after_openings};
use crate::term::{field_binders, filler, vars};

#[derive(Clone, Debug, PartialEq)]
pub struct Spread {
    pub variants: Vec<Variant>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Variant {
    pub constructor: Constructor,
    /// A field may be returned in parts too.
    pub fields: Vec<Option<Spread>>,
}

/// A value still to be taken apart, and the results that its parts go to.
type Task<'a> = (Expr, &'a Spread, Vec<usize>);

impl Variant {
    fn field_reps(&self) -> impl Iterator<Item = Vec<Rep>> {
        let reps =
            |(field, rep): (&Option<Spread>, Rep)| field.as_ref().map_or(vec![rep], Spread::reps);
        self.fields.iter().zip(self.constructor.fields()).map(reps)
    }
}

impl Spread {
    pub fn reps(&self) -> Vec<Rep> {
        self.layout().0
    }

    /// The results, and for each field of each variant the positions of its parts among them.
    fn layout(&self) -> (Vec<Rep>, Vec<Vec<Vec<usize>>>) {
        let is_choice = self.variants.len() > 1;
        let mut reps = if is_choice { vec![Rep::Word] } else { Vec::new() };
        let variant = |variant: &Variant| {
            let mut taken = if is_choice { vec![0] } else { Vec::new() };
            let mut position = |rep: Rep| {
                let free = (0..reps.len()).find(|at| reps[*at] == rep && !taken.contains(at));
                let at = free.unwrap_or(reps.len());
                reps.extend(free.is_none().then_some(rep));
                taken.push(at);
                at
            };
            variant
                .field_reps()
                .map(|parts| parts.into_iter().map(&mut position).collect())
                .collect()
        };
        let positions = self.variants.iter().map(variant).collect();
        (reps, positions)
    }

    /// Returns the parts of a value.
    pub fn give(&self, value: Expr, supply: &mut Supply) -> Expr {
        let parts: Vec<_> = self.reps().into_iter().map(filler).collect();
        take_apart(vec![(value, self, (0..parts.len()).collect())], parts, supply)
    }

    /// The value again, once the openings have run.
    pub fn rebuild(
        &self,
        parts: &[Binder],
        openings: &mut Vec<Opening>,
        supply: &mut Supply,
    ) -> Expr {
        let positions = self.layout().1;
        if let ([only], [positions]) = (&self.variants[..], &positions[..]) {
            return rebuild_variant(only, positions, parts, openings, supply);
        }
        let alternative = |(choice, (variant, positions)): (i64, (&Variant, &Vec<Vec<usize>>))| {
            let mut own = Vec::new();
            let value = rebuild_variant(variant, positions, parts, &mut own, supply);
            Alternative { pattern: Pattern::Word(choice), body: after_openings(own, value) }
        };
        let alternatives =
            (0..).zip(self.variants.iter().zip(&positions)).map(alternative).collect();
        let (scrutinee, binders) =
            (Expr::Var(parts[0].var), [supply.binder("choice", Rep::Word)].into());
        let case = Case { scrutinee, binders, alternatives, default: None };
        let value = supply.binder("value", Rep::Value);
        openings.push((Expr::Case(Box::new(case)), value, None));
        Expr::Var(value.var)
    }
}

fn rebuild_variant(
    variant: &Variant,
    positions: &[Vec<usize>],
    parts: &[Binder],
    openings: &mut Vec<Opening>,
    supply: &mut Supply,
) -> Expr {
    let field = |(field, positions): (&Option<Spread>, &Vec<usize>)| {
        let own: Vec<_> = positions.iter().map(|&at| parts[at]).collect();
        match field {
            Some(spread) => spread.rebuild(&own, openings, supply),
            None => Expr::Var(own[0].var),
        }
    };
    Expr::Construct(variant.constructor, variant.fields.iter().zip(positions).map(field).collect())
}

fn take_apart(mut tasks: Vec<Task<'_>>, parts: Vec<Expr>, supply: &mut Supply) -> Expr {
    let Some((scrutinee, spread, results)) = tasks.pop() else { return Expr::Results(parts) };
    let whole = supply.binder("result", Rep::Value);
    let alternative = |(choice, (variant, positions)): (i64, (&Variant, Vec<Vec<usize>>))| {
        let (mut tasks, mut parts) = (tasks.clone(), parts.clone());
        if spread.variants.len() > 1 {
            parts[results[0]] = Expr::word(choice);
        }
        let binders = field_binders(variant.constructor, whole, supply);
        for ((value, field), positions) in
            vars(&binders).into_iter().zip(&variant.fields).zip(positions)
        {
            match field {
                Some(inner) => {
                    tasks.push((value, inner, positions.iter().map(|&at| results[at]).collect()))
                }
                None => parts[results[positions[0]]] = value,
            }
        }
        let pattern = Pattern::Constructor(variant.constructor, binders);
        Alternative { pattern, body: take_apart(tasks, parts, supply) }
    };
    let alternatives =
        (0..).zip(spread.variants.iter().zip(spread.layout().1)).map(alternative).collect();
    Expr::Case(Box::new(Case { scrutinee, binders: [whole].into(), alternatives, default: None }))
}
