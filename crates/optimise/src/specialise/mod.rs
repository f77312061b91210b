//! Specialisation: an overloaded thing at constant dictionaries becomes a copy that takes none,
//! and a method out of a constant dictionary becomes that method.
//!
//! ```text
//! member = \{d} -> \x ys -> .. d.(==) x y ..      member{$EqInt} = \x ys -> .. $EqInt.(==) x y ..
//! main   = .. member {$EqInt} 1 ys ..             main           = .. member{$EqInt} 1 ys ..
//! ```
//!
//! The key of a copy is the dictionary term, not a type. Every overloaded definition keeps its
//! *template* in the interface, so imported ones are copied in the same way, and a module that
//! has made a copy offers it to its importers.
//!
//! # Note: overloaded values
//!
//! `naturals :: Num a => [a]` is computed afresh at each use. Its copy takes a unit in place of
//! the dictionary, so that it does not become a constant that is kept for ever. The methods of
//! an instance do become constants, as they would in a constant dictionary.

mod local;
mod terms;

use std::rc::Rc;

use dictum_core::{Expr, Inline, Rep, Slot, Supply, Var};
use dictum_interface::Section;
use dictum_source::Name;
use rustc_hash::FxHashMap;

use self::local::Local;
use self::terms::{Term, Terms};
use crate::knowledge::{Globals, Template};
use crate::occurrence::prune;
use crate::term::{for_each_tail, fresh_copy, is_overloaded, is_trivial, substitute};
use crate::top_level::{Piece, float_to_top};
use crate::unit::Unit;

/// Polymorphic recursion asks for ever larger dictionaries, and gets this many copies.
const MAX_GROWTH: usize = 3;
/// How many copies may each have been asked for by the one before.
const MAX_LINEAGE: usize = 100;
/// The nodes that all copies in a module may have, and this many more for each of its own.
const BUDGET: usize = 400_000;
const BUDGET_PER_NODE: usize = 20;

/// A definition that has not been optimised yet.
pub struct Waiting {
    pub unit: Unit,
    pub is_specialised: bool,
}

/// A copy made here, which importers could use too.
pub struct Offer {
    pub key: Name,
    pub copy: Name,
    /// What a use of the original at these dictionaries becomes.
    pub usage: Expr,
}

/// The chain of requests that led to a copy.
struct Lineage {
    original: Name,
    size: usize,
    parent: Option<Rc<Lineage>>,
}

#[derive(Default)]
pub struct Specialiser {
    pub waiting: FxHashMap<Name, Waiting>,
    pub offers: Vec<Offer>,
    terms: Terms,
    copies: FxHashMap<(Name, Vec<Term>), Expr>,
    methods: FxHashMap<(Term, u32), Option<Expr>>,
    /// What each global that only stands for another thing stands for.
    aliases: FxHashMap<Name, Option<Expr>>,
    held: FxHashMap<Name, Term>,
    lineages: FxHashMap<Name, Rc<Lineage>>,
    budget: usize,
    makes_copies: bool,
}

impl Specialiser {
    pub fn new(module_size: usize, makes_copies: bool) -> Specialiser {
        let budget = BUDGET + BUDGET_PER_NODE * module_size;
        Specialiser { budget, makes_copies, ..Specialiser::default() }
    }

    /// Takes in a definition as it came from dictionary conversion. Returns the names it adds.
    pub fn admit(&mut self, piece: Piece, globals: &mut Globals) -> Vec<Name> {
        let mut pieces = Vec::new();
        match piece.body {
            _ if is_instance(&piece.body) => pieces.push(piece),
            _ => float_to_top(piece, globals, &mut pieces),
        }
        let admit = |Piece { name, body, inline }| {
            let unit = Unit::new(name, body, inline);
            let knowledge = globals.learn(name);
            knowledge.set_manifest(&unit.body);
            let is_wanted = is_overloaded(&unit.body) || is_alias(&unit.body);
            if is_instance(&unit.body) || (is_wanted && inline != Inline::Never) {
                knowledge.template = Some(Template { body: Rc::new(unit.body.clone()), inline });
            }
            self.waiting.insert(name, Waiting { unit, is_specialised: false });
            name
        };
        pieces.into_iter().map(admit).collect()
    }

    /// Rewrites the uses of constant dictionaries, and queues the copies that they need. Returns
    /// whether there were any.
    pub fn specialise(&mut self, unit: &mut Unit, globals: &mut Globals) -> bool {
        let lineage = self.lineages.get(&unit.name).cloned();
        let mut rewriter = Rewriter {
            state: self,
            globals,
            supply: &mut unit.supply,
            lineage,
            constants: FxHashMap::default(),
            locals: FxHashMap::default(),
            changed: false,
        };
        // The definition of a dictionary must not become a use of itself.
        match &mut unit.body {
            Expr::Instance(_, context) => context.iter_mut().for_each(|part| rewriter.expr(part)),
            body => rewriter.expr(body),
        }
        rewriter.changed
    }
}

fn is_instance(mut body: &Expr) -> bool {
    loop {
        body = match body {
            Expr::Lambda(lambda) if is_overloaded(body) => &lambda.body,
            Expr::Let(_, _, inner) | Expr::LetRec(_, inner) => inner,
            _ => return matches!(body, Expr::Dictionary(..)),
        }
    }
}

fn is_alias(body: &Expr) -> bool {
    match body {
        Expr::Global(_) => true,
        Expr::Instance(_, context) => context.iter().all(is_alias),
        Expr::Select(_, dictionary) => is_alias(dictionary),
        Expr::Instantiate { overloaded, dictionaries, is_function } => {
            *is_function && is_alias(overloaded) && dictionaries.iter().all(is_alias)
        }
        _ => false,
    }
}

/// Instances, their methods and default methods have names that no program can write.
fn is_method(name: Name) -> bool {
    name.as_str().starts_with('$')
}

struct Rewriter<'a, 'g> {
    state: &'a mut Specialiser,
    globals: &'a mut Globals<'g>,
    supply: &'a mut Supply,
    lineage: Option<Rc<Lineage>>,
    constants: FxHashMap<Var, Term>,
    locals: FxHashMap<Var, Local>,
    changed: bool,
}

impl Rewriter<'_, '_> {
    fn expr(&mut self, expr: &mut Expr) {
        match expr {
            Expr::Let(_, value, _) if is_overloaded(value) => return self.local_functions(expr),
            Expr::LetRec(group, _) if group.iter().any(|(_, value)| is_overloaded(value)) => {
                return self.local_functions(expr);
            }
            Expr::Let(binder, value, body) => {
                self.expr(value);
                let is_dictionary = binder.is_dictionary || matches!(**value, Expr::Global(_));
                if is_dictionary && let Some(term) = self.term(value) {
                    self.constants.insert(binder.var, term);
                }
                return self.expr(body);
            }
            _ => expr.for_each_child_mut(|child| self.expr(child)),
        }
        let replacement = match expr {
            Expr::Instance(_, context) if !context.is_empty() => {
                self.term(expr).map(|term| self.state.terms.expr(term))
            }
            Expr::Select(slot, dictionary) => {
                self.term(dictionary).and_then(|term| self.method(term, *slot))
            }
            Expr::Instantiate { overloaded, dictionaries, is_function } => {
                self.instantiate(overloaded, dictionaries, *is_function)
            }
            _ => None,
        };
        if let Some(replacement) = replacement {
            (*expr, self.changed) = (replacement, true);
        }
    }

    /// The constant that a rewritten expression is. Its own parts are trivial if they are
    /// constant, so there is no need to look deeper.
    fn term(&mut self, expr: &Expr) -> Option<Term> {
        match expr {
            Expr::Var(var) => self.constants.get(var).copied(),
            Expr::Global(name) => match self.state.held.get(name) {
                Some(&term) => Some(term),
                None => self.alias(*name).and_then(|target| self.term(&target)),
            },
            Expr::Instance(instance, context) => {
                let context = self.terms(context)?;
                let (state, globals) = (&mut *self.state, &mut *self.globals);
                let mut holder = None;
                let term = state.terms.intern(*instance, context, |body| {
                    let name = globals.fresh_name(&format!("{instance}.dictionary"));
                    holder.insert(Piece { name, body, inline: Inline::Unspecified }).name
                })?;
                if let Some(piece) = holder {
                    state.held.insert(piece.name, term);
                    state.admit(piece, globals);
                }
                Some(term)
            }
            _ => None,
        }
    }

    fn terms(&mut self, exprs: &[Expr]) -> Option<Vec<Term>> {
        let is_nested = |expr: &Expr| matches!(expr, Expr::Instance(_, inner) if !inner.is_empty());
        exprs.iter().map(|expr| if is_nested(expr) { None } else { self.term(expr) }).collect()
    }

    /// What a global stands for, if that is something else that is trivial.
    fn alias(&mut self, name: Name) -> Option<Expr> {
        if let Some(known) = self.state.aliases.get(&name) {
            return known.clone();
        }
        // A cyclic dictionary finds this entry, and so is not a constant.
        self.state.aliases.insert(name, None);
        let template = self.globals.get(name).template.clone()?;
        let mut target = is_alias(&template.body).then(|| Expr::clone(&template.body))?;
        self.aside(&mut target);
        if let Expr::Global(next) = target
            && !self.state.held.contains_key(&next)
            && let Some(further) = self.alias(next)
        {
            target = further;
        }
        let is_other = !matches!(target, Expr::Global(next) if next == name);
        let target = Some(target).filter(|target| is_other && is_trivial(target));
        self.state.aliases.insert(name, target.clone());
        target
    }

    /// Rewrites something that is not part of the unit.
    fn aside(&mut self, expr: &mut Expr) {
        let changed = self.changed;
        self.expr(expr);
        self.changed = changed;
    }

    fn method(&mut self, term: Term, slot: Slot) -> Option<Expr> {
        if !self.state.methods.contains_key(&(term, slot.index)) {
            self.state.methods.insert((term, slot.index), None);
            let (instance, context) = self.state.terms.parts(term);
            let (template, context) =
                (self.globals.get(instance).template.clone()?, context.to_vec());
            let mut method = self.apply_template(&template.body, &context)?;
            let mut is_found = false;
            for_each_tail(&mut method, &mut |tail| {
                if let Expr::Dictionary(class, slots) = tail
                    && *class == slot.class
                {
                    (*tail, is_found) = (slots.swap_remove(slot.index as usize), true);
                }
            });
            is_found.then(|| self.aside(&mut method))?;
            prune(&mut method);
            self.state.methods.insert((term, slot.index), Some(method));
        }
        let method = self.state.methods[&(term, slot.index)].as_ref()?;
        Some(fresh_copy(method, self.supply))
    }

    /// A copy of an overloaded thing's body, with these dictionaries for its parameters.
    fn apply_template(&mut self, template: &Expr, terms: &[Term]) -> Option<Expr> {
        match fresh_copy(template, self.supply) {
            body if terms.is_empty() => Some(body),
            Expr::Lambda(mut lambda) if lambda.parameters.len() == terms.len() => {
                let values = terms.iter().map(|&term| self.state.terms.expr(term));
                let replacements =
                    lambda.parameters.iter().map(|one| one.var).zip(values).collect();
                substitute(&mut lambda.body, &replacements);
                Some(lambda.body)
            }
            _ => None,
        }
    }

    fn instantiate(
        &mut self,
        overloaded: &Expr,
        given: &[Expr],
        is_function: bool,
    ) -> Option<Expr> {
        let terms = self.terms(given).filter(|_| self.state.makes_copies)?;
        let name = match *overloaded {
            Expr::Var(var) => return self.local_copy(var, terms, is_function),
            Expr::Global(name) => name,
            _ => return None,
        };
        let name = if let Some(Expr::Global(target)) = self.alias(name) { target } else { name };
        let key = (name, terms);
        if let Some(known) = self.state.copies.get(&key) {
            return Some(known.clone());
        }
        let template = self.globals.get(name).template.clone()?;
        let offer = self.offer_key(name, &key.1);
        let is_foreign = |name: Name| name.module() != self.globals.module;
        let may_be_offered =
            is_foreign(name) && self.state.terms.all_instances(&key.1, &is_foreign);
        let offered =
            may_be_offered.then(|| self.globals.imports.gather(Section::Unfolding, offer));
        let copy = match offered.and_then(|mut offered| offered.pop()) {
            Some(offered) => offered,
            None => self.make_copy(name, &template, &key.1, is_function, offer)?,
        };
        self.state.copies.insert(key, copy.clone());
        Some(copy)
    }

    /// The name under which any module files its copy.
    fn offer_key(&self, name: Name, terms: &[Term]) -> Name {
        let qualify = |name: Name| format!("{}{name:?}", u8::from(name.module().is_library()));
        let mut text = format!("copy of {name} ");
        self.state.terms.spell(terms, &qualify, &mut text);
        Name::new(name.module(), &*text)
    }

    fn make_copy(
        &mut self,
        original: Name,
        template: &Template,
        terms: &[Term],
        is_function: bool,
        key: Name,
    ) -> Option<Expr> {
        let size = self.state.terms.size(terms);
        let ancestors = || std::iter::successors(self.lineage.as_ref(), |it| it.parent.as_ref());
        let growth = ancestors().filter(|it| it.original == original && it.size < size).count();
        if !is_overloaded(&template.body)
            || growth >= MAX_GROWTH
            || ancestors().count() > MAX_LINEAGE
        {
            return None;
        }
        self.state.budget = self.state.budget.checked_sub(template.body.size())?;
        let mut body = self.apply_template(&template.body, terms)?;
        let mut text = original.to_string();
        self.state.terms.spell(terms, &|name| name.to_string(), &mut text);
        let name = self.globals.fresh_name(&text);
        let mut copy = Expr::Global(name);
        // See the note on overloaded values.
        if !is_function && !is_method(original) && !matches!(body, Expr::Lambda(_)) {
            body = Expr::lambda(vec![self.supply.binder("_", Rep::Pointer)], body);
            copy = Expr::apply(copy, vec![Expr::unit()]);
        }
        let lineage = Rc::new(Lineage { original, size, parent: self.lineage.clone() });
        for added in self.state.admit(Piece { name, body, inline: template.inline }, self.globals) {
            self.state.lineages.insert(added, lineage.clone());
        }
        self.state.offers.push(Offer { key, copy: name, usage: copy.clone() });
        Some(copy)
    }
}
