//! Instances, as a dictionary of what they declare.
//!
//! ```text
//! instance Ord a => Ord [a] where    $Ord$List = \{dOrd_a} ->
//!   compare = e                        dictionary Ord [<Eq [a]>, $Ord$List.compare {dOrd_a}, ...]
//!                                    $Ord$List.compare = \{dOrd_a} -> e
//! ```

use dictum_core::{Class, Expr, Inline, Var, instance_method};
use dictum_typed::{self as typed, GivenId, InstanceBody, InstanceDefinition};

use crate::{Desugarer, inline};

impl<'a> Desugarer<'a> {
    pub(crate) fn global_instance(&mut self, definition: &'a InstanceDefinition) {
        let InstanceDefinition { instance, givens, body } = definition;
        let names =
            instance.class.methods.iter().map(|&method| instance_method(instance.name, method));
        let context = || givens.iter().map(|given| Expr::Var(Var(given.0))).collect();
        let methods =
            names.clone().map(|name| Expr::instantiate(Expr::Global(name), context(), true));
        let dictionary = self.dictionary(&instance.class, body, methods.collect());
        self.export(instance.name, Inline::Unspecified, self.abstracted(givens, dictionary));
        for (name, (method, pragma)) in names.zip(&body.methods) {
            let method = self.expression(method);
            self.export(name, inline(*pragma), self.abstracted(givens, method));
        }
    }

    pub(crate) fn local_instance(&mut self, given: GivenId, body: &'a InstanceBody) -> Expr {
        let class = self.module.givens[given.0 as usize].class.as_ref();
        let methods = body.methods.iter().map(|(method, _)| self.expression(method)).collect();
        self.dictionary(class.expect("an instance is of a class"), body, methods)
    }

    fn dictionary(&self, class: &typed::Class, body: &InstanceBody, methods: Vec<Expr>) -> Expr {
        let mut parts = self.class_placeholders(&body.superclasses);
        parts.extend(methods);
        let class = Class { name: class.name, slots: parts.len() as u32, is_transparent: false };
        Expr::Dictionary(class, parts)
    }
}
