//! Everything declared at the top level, here or in an import. Imports are read on demand.

use std::rc::Rc;
use std::sync::Arc;

use dictum_interface::{Imports, Interface, Section};
use dictum_known as known;
use dictum_named::{Associativity, Form, Role, Visibility};
use dictum_source::{ModuleId, Name};
use dictum_typed::{self as typed, Strictness};
use rustc_hash::{FxHashMap, FxHashSet};
use serde::de::DeserializeOwned;

use crate::shape::constraint_tuple_size;
use crate::stored::Entry;
use crate::{
    Binding, Class, Constructor, ConstructorSort, DataType, Equation, Field, Instance, Sort, Trie,
    Type, TypeConstructor, Value, Var,
};

pub struct Environment<'a> {
    imports: &'a dyn Imports,
    module: ModuleId,
    values: FxHashMap<Name, Value>,
    types: FxHashMap<Name, Rc<TypeConstructor>>,
    constructors: FxHashMap<Name, Rc<Constructor>>,
    instances: FxHashMap<Name, Indexed<Instance>>,
    equations: FxHashMap<Name, Indexed<Equation>>,
    class_shapes: FxHashMap<Name, Option<Arc<typed::Class>>>,
    /// A newtype can be coerced only where its constructor is in scope.
    pub constructors_in_scope: FxHashSet<Name>,
}

/// The instances of one class, or the equations of one family.
struct Indexed<T> {
    trie: Trie<Rc<T>>,
    /// The same by only some of their arguments, for each dependency that has been used.
    projections: Vec<(Vec<usize>, Trie<Rc<T>>)>,
    /// Those that the module being compiled declares.
    own: Vec<Rc<T>>,
}

impl<'a> Environment<'a> {
    pub fn new(module: ModuleId, imports: &'a dyn Imports) -> Environment<'a> {
        crate::store::reset();
        Environment {
            imports,
            module,
            values: FxHashMap::default(),
            types: FxHashMap::default(),
            constructors: FxHashMap::default(),
            instances: FxHashMap::default(),
            equations: FxHashMap::default(),
            class_shapes: FxHashMap::default(),
            constructors_in_scope: FxHashSet::default(),
        }
    }

    pub fn value(&mut self, name: Name) -> Option<Value> {
        self.values.get(&name).copied().or_else(|| {
            let value = self.import(Section::Value, name)?;
            self.values.insert(name, value);
            Some(value)
        })
    }

    pub fn type_constructor(&mut self, name: Name) -> Option<Rc<TypeConstructor>> {
        self.types.get(&name).cloned().or_else(|| {
            let found = Rc::new(builtin_type(name).or_else(|| self.import(Section::Type, name))?);
            self.types.insert(name, found.clone());
            Some(found)
        })
    }

    pub fn constructor(&mut self, name: Name) -> Option<Rc<Constructor>> {
        self.constructors.get(&name).cloned().or_else(|| {
            let found =
                builtin_constructor(name).or_else(|| self.import(Section::Constructor, name));
            let found = Rc::new(found?);
            self.constructors.insert(name, found.clone());
            Some(found)
        })
    }

    /// The constructors of a data type.
    pub fn constructors_of(&mut self, name: Name) -> Vec<Rc<Constructor>> {
        let declared = self.type_constructor(name);
        let names = declared.iter().flat_map(|declared| declared.data());
        names
            .flat_map(|data| &data.constructors)
            .filter_map(|one| self.constructor(one.0))
            .collect()
    }

    pub fn instances(&mut self, class: Name) -> &Trie<Rc<Instance>> {
        &self.indexed_instances(class).trie
    }

    /// The instances, filed under [`Type::at_positions`] of their heads.
    pub fn instances_by(&mut self, class: Name, positions: &[usize]) -> &Trie<Rc<Instance>> {
        let Indexed { trie, projections, .. } = self.indexed_instances(class);
        let found = projections.iter().position(|projection| projection.0 == positions);
        let index = found.unwrap_or_else(|| {
            let mut projected = Trie::default();
            for instance in trie.items() {
                projected.insert(instance.head.at_positions(positions), instance.clone());
            }
            projections.push((positions.to_vec(), projected));
            projections.len() - 1
        });
        &projections[index].1
    }

    pub fn equations(&mut self, family: Name) -> &Trie<Rc<Equation>> {
        &self.indexed_equations(family).trie
    }

    pub fn define_value(&mut self, name: Name, value: Value) {
        self.values.insert(name, value);
    }

    pub fn define_type(&mut self, declared: TypeConstructor) {
        self.types.insert(declared.name, Rc::new(declared));
    }

    pub fn define_constructor(&mut self, constructor: Constructor) {
        self.constructors.insert(constructor.name, Rc::new(constructor));
    }

    /// Adds an instance, in place of any that has its name.
    pub fn define_instance(&mut self, class: Name, instance: Instance, replaces: bool) {
        let (indexed, instance) = (self.indexed_instances(class), Rc::new(instance));
        let projections = indexed.projections.iter_mut();
        let projected = projections.map(|(from, trie)| (trie, instance.head.at_positions(from)));
        for (trie, key) in projected.chain([(&mut indexed.trie, instance.head)]) {
            if replaces {
                trie.remove(key, |old| old.name == instance.name);
            }
            trie.insert(key, instance.clone());
        }
        indexed.own.push(instance);
    }

    pub(crate) fn define_equation(&mut self, family: Name, equation: Equation) {
        let (indexed, equation) = (self.indexed_equations(family), Rc::new(equation));
        indexed.trie.insert(equation.lhs, equation.clone());
        indexed.own.push(equation);
    }

    /// A class as the later passes see it. A class that is its own superclass is opaque there.
    pub fn class_shape(&mut self, name: Name) -> Option<Arc<typed::Class>> {
        if let Some(shape) = self.class_shapes.get(&name) {
            return shape.clone();
        }
        let declared = self.type_constructor(name)?;
        let class = declared.class()?;
        self.class_shapes.insert(name, None);
        let superclasses = class.superclasses.iter().map(|superclass| {
            let name = superclass.head_name().filter(|&above| !self.reaches(above, name))?;
            self.class_shape(name)
        });
        let superclasses = superclasses.collect();
        let methods = class.methods.iter().map(|method| method.name).collect();
        let shape = Some(Arc::new(typed::Class { name, superclasses, methods }));
        self.class_shapes.insert(name, shape.clone());
        shape
    }

    /// Whether `target` is `class` or one of its superclasses, however far up.
    fn reaches(&mut self, class: Name, target: Name) -> bool {
        let (mut pending, mut seen) = (vec![class], FxHashSet::default());
        while let Some(next) = pending.pop() {
            if next == target {
                return true;
            }
            // A cycle cannot leave a module.
            if next.module() == target.module()
                && seen.insert(next)
                && let Some(declared) = self.type_constructor(next)
                && let Some(class) = declared.class()
            {
                pending.extend(class.superclasses.iter().filter_map(|above| above.head_name()));
            }
        }
        false
    }

    /// Writes out what the module being compiled has defined.
    pub fn export(&self, interface: &mut Interface) {
        for (name, value) in self.own(&self.values) {
            interface.put(Section::Value, name, &Entry(value));
        }
        for (name, declared) in self.own(&self.types) {
            interface.put(Section::Type, name, &Entry(declared));
        }
        for (name, constructor) in self.own(&self.constructors) {
            interface.put(Section::Constructor, name, &Entry(constructor));
        }
        for (&class, indexed) in self.instances.iter().filter(|entry| !entry.1.own.is_empty()) {
            let mut names = FxHashSet::default();
            let mut latest: Vec<_> =
                indexed.own.iter().rev().filter(|instance| names.insert(instance.name)).collect();
            latest.reverse();
            interface.put(Section::Instances, class, &Entry(latest));
        }
        for (&family, indexed) in self.equations.iter().filter(|entry| !entry.1.own.is_empty()) {
            interface.put(Section::Equations, family, &Entry(&indexed.own));
        }
        // Two equations whose first arguments are types of different modules are apart.
        let is_anchored = |equation: &Rc<Equation>| {
            let first = equation.lhs.arguments().first().and_then(|first| first.head_name());
            first.is_some_and(|name| name.module() == self.module)
        };
        let foreign = self.equations.iter().filter(|entry| entry.0.module() != self.module);
        let mut contested: Vec<_> = foreign
            .filter(|entry| !entry.1.own.iter().all(is_anchored))
            .map(|entry| *entry.0)
            .collect();
        contested.sort();
        if !contested.is_empty() {
            interface.put(Section::ContestedFamilies, known::EQUALITY.name(), &contested);
        }
    }

    /// The families about which imports that do not know of each other may disagree.
    pub fn contested_families(&self) -> Vec<Name> {
        let lists =
            self.imports.gather::<Vec<Name>>(Section::ContestedFamilies, known::EQUALITY.name());
        let mut families = lists.concat();
        families.sort();
        families.dedup();
        families
    }

    fn own<'m, T>(&self, map: &'m FxHashMap<Name, T>) -> Vec<(Name, &'m T)> {
        let entries = map.iter().map(|(&name, entry)| (name, entry));
        let mut own: Vec<_> = entries.filter(|entry| entry.0.module() == self.module).collect();
        own.sort_by_key(|entry| entry.0);
        own
    }

    fn import<T: DeserializeOwned>(&self, section: Section, name: Name) -> Option<T> {
        if name.module() == self.module {
            return None;
        }
        self.imports.get::<Entry<T>>(section, name).map(|entry| entry.0)
    }

    fn indexed_instances(&mut self, class: Name) -> &mut Indexed<Instance> {
        let gather =
            || Indexed::gather(self.imports, Section::Instances, class, |one: &Instance| one.head);
        self.instances.entry(class).or_insert_with(gather)
    }

    fn indexed_equations(&mut self, family: Name) -> &mut Indexed<Equation> {
        let gather =
            || Indexed::gather(self.imports, Section::Equations, family, |one: &Equation| one.lhs);
        self.equations.entry(family).or_insert_with(gather)
    }
}

impl<T: DeserializeOwned> Indexed<T> {
    fn gather(imports: &dyn Imports, section: Section, name: Name, key: fn(&T) -> Type) -> Self {
        let mut trie = Trie::default();
        for Entry(items) in imports.gather::<Entry<Vec<T>>>(section, name) {
            items.into_iter().for_each(|item| trie.insert(key(&item), Rc::new(item)));
        }
        Indexed { trie, projections: Vec::new(), own: Vec::new() }
    }
}

fn parameters(count: usize, kind: Type) -> Vec<Var> {
    let text = |index: usize| match u8::try_from(index) {
        Ok(letter @ ..26) => char::from(b'a' + letter).to_string(),
        _ => format!("t{index}"),
    };
    (0..count).map(|index| Var::new((*text(index)).into(), kind, 0, Binding::Quantifier)).collect()
}

fn builtin_type(name: Name) -> Option<TypeConstructor> {
    if !known::is_builtin(name) {
        return None;
    }
    let data = |constructors| Sort::Data(DataType { constructors, is_newtype: false });
    let (result, parameters, sort) = if let Some(size) = constraint_tuple_size(name) {
        let constraint = Type::known(&known::CONSTRAINT);
        let parameters = parameters(size, constraint);
        let superclasses = parameters.iter().map(|var| var.ty()).collect();
        (constraint, parameters, Sort::Class(Class { superclasses, ..Class::default() }))
    } else {
        let (size, sort) = match known::tuple_size(name) {
            Some(size) => (size, data(vec![(name, size as u32)])),
            None if name == known::LIST => (1, data(vec![(name, 0), (known::CONS.name(), 2)])),
            None => (2, data(Vec::new())),
        };
        (Type::star(), parameters(size, Type::star()), sort)
    };
    let kind = Type::functions(&vec![result; parameters.len()], result);
    let roles = vec![Role::Representational; parameters.len()];
    Some(TypeConstructor { name, kind, kinds: vec![], parameters, result, roles, sort, span: None })
}

fn builtin_constructor(name: Name) -> Option<Constructor> {
    if !known::is_builtin(name) {
        return None;
    }
    let size = known::tuple_size(name);
    let universals = parameters(size.unwrap_or(1), Type::star());
    let items: Vec<_> = universals.iter().map(|var| var.ty()).collect();
    let parent = if size.is_some() { name } else { known::LIST.name() };
    let result = Type::constructor(parent, &[]).apply_all(items.iter().copied());
    let (tag, types, form) = match size {
        Some(_) => (0, items, Form::Prefix),
        None if name == known::LIST => (0, Vec::new(), Form::Prefix),
        None => {
            let form = Form::Infix { precedence: 5, associativity: Associativity::Right };
            (1, vec![items[0], result], form)
        }
    };
    let field = |&ty| Field { label: None, strictness: Strictness::Lazy, ty };
    Some(Constructor {
        name,
        span: None,
        signature: Type::forall(
            &universals,
            Visibility::Specified,
            Type::functions(&types, result),
        ),
        universals,
        existentials: Vec::new(),
        equalities: Vec::new(),
        required: Vec::new(),
        context: Vec::new(),
        fields: types.iter().map(field).collect(),
        result,
        form,
        sort: ConstructorSort::Data { parent, tag },
    })
}
