//! Blocks of bindings: the top level, `let` and `where`.
//!
//! A block is taken in two steps. *Declaring* it joins adjacent equations into functions and brings
//! every name into scope. *Resolving* it then goes through the signatures and the right-hand sides.

use dictum_named::{
    Binding, Bindings, Clause, Extension, Function, Inline, Pattern, PatternKind, Signature,
    TypeKind, Variable,
};
use dictum_source::{Diagnostic, Span, Symbol};
use dictum_syntax::{self as syntax, Declaration, DeclarationKind, Identifier, Inlining};
use rustc_hash::{FxHashMap, FxHashSet};

use crate::codes;
use crate::definitions::Home;
use crate::dependencies::Node;
use crate::entity::{Namespace, Sort};
use crate::locals::Binder;
use crate::patterns::{Source, banged};
use crate::resolver::Resolver;
use crate::types::Signed;

/// One binding, as it was written.
pub enum Item<'d> {
    Function(Identifier, Vec<&'d syntax::Clause>),
    Pattern(&'d syntax::Pattern, &'d syntax::RightSide),
    Synonym(&'d syntax::PatternSynonym),
    /// The selector for the field at this place in a record pattern synonym.
    Selector(&'d syntax::PatternSynonym, usize),
}

/// The names that a block binds, each with its first place. One that clashes with a field or a
/// method has no variable.
#[derive(Default)]
pub struct Declared(FxHashMap<Symbol, (Span, Option<Variable>)>);

/// A block that has been declared.
pub struct Block<'d> {
    declarations: &'d [Declaration],
    /// What binds the variables, unless the block is the top level.
    binder: Option<Binder>,
    /// Each with its whole span, and at the top level with the first thing that it defines.
    items: Vec<(Item<'d>, Span, Option<usize>)>,
    declared: Declared,
    graph: usize,
}

/// A block's signatures, by the names that they are for.
pub type Signatures = FxHashMap<Symbol, (Span, Signed)>;

impl Declared {
    /// The variable that is bound at this very place, unless it is a duplicate.
    pub fn at(&self, name: Identifier) -> Option<Variable> {
        self.0.get(&name.text).filter(|(span, _)| *span == name.span)?.1
    }
}

/// Joins adjacent equations of one name. Equations without patterns are never joined.
pub fn items(declarations: &[Declaration]) -> Vec<(Item<'_>, Span)> {
    let mut items = Vec::new();
    let mut is_open = false;
    for declaration in declarations {
        let span = declaration.span;
        match (&*declaration.kind, items.last_mut()) {
            (
                DeclarationKind::Clause(name, clause),
                Some((Item::Function(last, clauses), whole)),
            ) if is_open
                && last.text == name.text
                && !(clause.patterns.is_empty() && clauses[0].patterns.is_empty()) =>
            {
                clauses.push(clause);
                *whole = span.to(*whole);
            }
            (DeclarationKind::Clause(name, clause), _) => {
                items.push((Item::Function(*name, vec![clause]), span))
            }
            (DeclarationKind::Pattern(pattern, right), _) => {
                items.push((Item::Pattern(pattern, right), span))
            }
            (DeclarationKind::PatternSynonym(synonym), _) => {
                items.push((Item::Synonym(synonym), span));
                if synonym.form == syntax::ConstructorForm::Record {
                    let places = 0..synonym.parameters.len();
                    items.extend(places.map(|place| (Item::Selector(synonym, place), span)));
                }
            }
            _ => {}
        }
        is_open = matches!(*declaration.kind, DeclarationKind::Clause(..));
    }
    items
}

/// What a pragma asks of the optimiser. Every definition is inlinable as it is.
pub fn inline(inlining: Inlining) -> Option<Inline> {
    match inlining {
        Inlining::Inline => Some(Inline::Always),
        Inlining::NoInline => Some(Inline::Never),
        Inlining::Inlinable => None,
    }
}

impl Resolver<'_> {
    /// Leaves the block's variables in scope.
    pub fn local_bindings(&mut self, declarations: &[Declaration], binder: Binder) -> Bindings {
        if declarations.is_empty() {
            return Bindings::default();
        }
        let block = self.declare_block(declarations, Some(binder));
        for (operator, fixity) in self.fixity_declarations(declarations.iter()) {
            if let Some(Variable::Local(local)) =
                self.annotated_variable(&block, operator, "fixity declaration")
            {
                self.locals.of(local).fixity = fixity;
            }
        }
        self.resolve_block(block)
    }

    pub fn implicit_bindings(&mut self, block: &[syntax::ImplicitBinding]) -> Bindings {
        let mut places = FxHashMap::default();
        let mut implicit = Vec::new();
        for syntax::ImplicitBinding { name, value } in block {
            let value = self.expression(value);
            match places.insert(name.text, name.span) {
                Some(first) => self.duplicate_definition(*name, first),
                None => implicit.push((name.text, value)),
            }
        }
        Bindings { implicit, ..Bindings::default() }
    }

    pub fn block_names(&mut self, declarations: &[Declaration]) -> Vec<Identifier> {
        let names = items(declarations).into_iter().flat_map(|(item, _)| self.item_names(&item));
        names.map(|(name, _)| name).collect()
    }

    fn item_names(&mut self, item: &Item) -> Vec<(Identifier, Binder)> {
        let mut names = Vec::new();
        match item {
            Item::Function(name, _) => names.push((*name, Binder::Match)),
            Item::Pattern(pattern, _) => self.pattern_names(pattern, &mut names),
            Item::Synonym(_) | Item::Selector(..) => {}
        }
        names
    }

    pub fn declare_block<'d>(
        &mut self,
        declarations: &'d [Declaration],
        binder: Option<Binder>,
    ) -> Block<'d> {
        let graph = self.new_graph();
        let mut block =
            Block { declarations, binder, items: Vec::new(), declared: Declared::default(), graph };
        for (index, (item, span)) in items(declarations).into_iter().enumerate() {
            let node = Node { graph, index };
            let mut defined = Vec::from_iter(match item {
                Item::Synonym(synonym) => self.define_synonym(synonym),
                Item::Selector(synonym, place) => {
                    self.definition_at(Namespace::Value, synonym.parameters[place])
                }
                _ => None,
            });
            for (name, written) in self.item_names(&item) {
                if let Some(&(first, _)) = block.declared.0.get(&name.text) {
                    self.duplicate_binding(name, first, &item);
                    continue;
                }
                let variable = if let Some(binder) = binder {
                    let local =
                        self.bind(name, if written == Binder::Silent { written } else { binder });
                    let facts = self.locals.of(local);
                    (facts.node, facts.is_function) =
                        (Some(node), matches!(item, Item::Function(..)));
                    Some(Variable::Local(local))
                } else {
                    let definition = self.define(name, Sort::Variable, Home::default());
                    defined.extend(definition);
                    definition.map(|_| Variable::Global(self.own(name)))
                };
                block.declared.0.insert(name.text, (name.span, variable));
            }
            defined.iter().for_each(|&it| self.globals.definitions[it].node = Some(node));
            // What a binding of several variables uses counts as used in any case.
            let user = defined.first().copied().filter(|_| defined.len() == 1);
            block.items.push((item, span, user));
        }
        block
    }

    fn duplicate_binding(&mut self, name: Identifier, first: Span, item: &Item) {
        let message = format!("`{name}` is defined more than once");
        let error = Diagnostic::error(codes::DUPLICATE_DEFINITION, name.span, message);
        let error = error.label("defined again here").also(first, "first defined here");
        self.report(match item {
            Item::Function(_, clauses) if !clauses[0].patterns.is_empty() => error
                .hint("the equations of one function must stand together, with nothing between"),
            _ => error.hint("a variable never changes, so give the new value a new name"),
        });
    }

    /// The variable that a signature or the like is for, which the same block must bind.
    fn annotated_variable(
        &mut self,
        block: &Block,
        name: Identifier,
        what: &str,
    ) -> Option<Variable> {
        let found = block.declared.0.get(&name.text);
        if found.is_none() {
            self.missing_definition(name, what, block.declared.0.keys().copied());
        }
        found?.1
    }

    pub fn resolve_block(&mut self, block: Block) -> Bindings {
        let (mut signatures, complete) = self.block_signatures(&block);
        let pragmas = self.block_pragmas(&block);
        let mut bindings = Vec::with_capacity(block.items.len());
        for (index, (item, span, user)) in block.items.iter().enumerate() {
            self.graphs[block.graph].current = Some(index);
            if block.binder.is_none() {
                (self.user, self.enclosing) = (*user, *span);
            }
            bindings.push(self.binding(item, &block, &signatures));
        }
        let components = self.order_bindings(block.graph, bindings, |it| complete.contains(&it));
        let mut signatures: Vec<Signature> = signatures
            .drain()
            .filter_map(|(text, (span, signed))| {
                Some(Signature {
                    span,
                    variable: block.declared.0.get(&text)?.1?,
                    scheme: signed.scheme,
                })
            })
            .collect();
        signatures.sort_by_key(|signature| signature.span.start);
        Bindings { signatures, pragmas, components, implicit: Vec::new() }
    }

    /// The signatures, and the variables whose signatures have no wildcard.
    fn block_signatures(&mut self, block: &Block) -> (Signatures, FxHashSet<Variable>) {
        let (mut signatures, mut complete) = (Signatures::default(), FxHashSet::default());
        for declaration in block.declarations {
            let (DeclarationKind::Signature(names, ty)
            | DeclarationKind::PatternSignature(names, ty)) = &*declaration.kind
            else {
                continue;
            };
            for &name in names {
                let wildcards = self.types.wildcards;
                let signed = self.signature(ty);
                if let Some(&(first, _)) = signatures.get(&name.text) {
                    self.duplicate_annotation(name, first, "type signatures");
                    continue;
                }
                if matches!(*declaration.kind, DeclarationKind::PatternSignature(..)) {
                    self.require_synonym(name, "pattern signature");
                } else {
                    let variable = self.annotated_variable(block, name, "type signature");
                    complete.extend(variable.filter(|_| wildcards == self.types.wildcards));
                }
                signatures.insert(name.text, (name.span, signed));
            }
        }
        (signatures, complete)
    }

    fn block_pragmas(&mut self, block: &Block) -> Vec<(Variable, Inline)> {
        let mut pragmas = Vec::new();
        for declaration in block.declarations {
            if let DeclarationKind::Inline(inlining, name) = *declaration.kind {
                let is_foreign = block.binder.is_none()
                    && !block.declared.0.contains_key(&name.text)
                    && self.globals.defined(Namespace::Value, name.text).next().is_some();
                if !is_foreign {
                    pragmas.extend(
                        self.annotated_variable(block, name, "pragma").zip(inline(inlining)),
                    );
                }
            }
        }
        pragmas
    }

    fn binding(&mut self, item: &Item, block: &Block, signatures: &Signatures) -> Option<Binding> {
        let is_strict = block.binder.is_some() && self.has(Extension::Strict);
        let signature = |name: Identifier| signatures.get(&name.text).map(|(_, signed)| signed);
        match *item {
            Item::Function(name, ref clauses) => {
                let signed = signature(name);
                let mut clauses = self.signed_clauses(name, clauses, signed);
                let variable = block.declared.at(name)?;
                if is_strict
                    && clauses[0].patterns.is_empty()
                    && !signed.is_some_and(is_polymorphic)
                {
                    let pattern =
                        Pattern { span: name.span, kind: PatternKind::Variable(variable) };
                    return Some(Binding::Pattern(banged(pattern), clauses.remove(0).rhs));
                }
                Some(Binding::Function(Function { span: name.span, variable, clauses }))
            }
            Item::Pattern(pattern, right) => {
                let source = Source::Declared(&block.declared);
                let pattern = if is_strict {
                    self.outer_pattern(pattern, source)
                } else {
                    self.pattern(pattern, source)
                };
                Some(Binding::Pattern(pattern, self.right_side(right)))
            }
            Item::Synonym(synonym) => {
                self.pattern_synonym(synonym, signature(synonym.name), block.graph)
            }
            Item::Selector(synonym, place) => self.synonym_selector(synonym, place),
        }
    }

    /// The equations of a function or a method, in the scope of its signature's variables.
    pub fn signed_clauses(
        &mut self,
        name: Identifier,
        clauses: &[&syntax::Clause],
        signed: Option<&Signed>,
    ) -> Vec<Clause> {
        self.scoped(|this| {
            if let Some(Signed { scheme, scoped }) = signed {
                this.bring_into_scope(scoped);
                for clause in clauses {
                    let mut expect =
                        |body| this.expect_record(body, &scheme.body, clause.patterns.len());
                    match &clause.right.body {
                        syntax::Body::Plain(body) => expect(body),
                        syntax::Body::Guarded(all) => all.iter().for_each(|it| expect(&it.body)),
                    }
                }
            }
            this.clauses(name.text.as_str(), clauses.iter().copied())
        })
    }
}

fn is_polymorphic(Signed { scheme, .. }: &Signed) -> bool {
    !scheme.implicit.is_empty()
        || matches!(scheme.body.kind, TypeKind::Forall(..) | TypeKind::Qualified(..))
}
