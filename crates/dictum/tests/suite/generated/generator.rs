//! Makes a random program by filling the holes of [`FORMS`] with expressions of the right types.

use std::collections::BTreeMap;

use fastrand::Rng;

use super::forms::FORMS;

const FUNCTIONS: usize = 3;
const REPORTS: usize = 3;
const DEPTH: usize = 4;

/// In the prefix form that [`FORMS`] describes.
type Type = String;

pub fn program(seed: u64) -> String {
    let mut generator = Generator { random: Rng::with_seed(seed), scope: Vec::new(), names: 0 };
    let mut source = String::from("{-# LANGUAGE GADTs #-}\nimport Support\n\n");
    for _ in 0..FUNCTIONS {
        source += &generator.function();
    }
    source += "main :: IO ()\nmain = do\n";
    for _ in 0..REPORTS {
        let plain = generator.random_type(true, 2);
        source += &format!("  report {}\n", generator.expression(&plain, DEPTH));
    }
    source
}

struct Generator {
    random: Rng,
    scope: Vec<(String, Type)>,
    names: usize,
}

impl Generator {
    fn name(&mut self) -> String {
        self.names += 1;
        format!("v{}", self.names)
    }

    /// A top-level function, which later expressions may call.
    fn function(&mut self) -> String {
        let [first, second, result] = [(); 3].map(|()| self.random_type(false, 2));
        let [name, x, y] = [(); 3].map(|()| self.name());
        self.scope.extend([(x.clone(), first.clone()), (y.clone(), second.clone())]);
        let body = self.expression(&result, DEPTH);
        self.scope.truncate(self.scope.len() - 2);
        let whole = format!("F{first}F{second}{result}");
        let text = format!("{name} :: {}\n{name} {x} {y} = {body}\n\n", spell(&whole));
        self.scope.push((name, whole));
        text
    }

    fn random_type(&mut self, is_plain: bool, depth: usize) -> Type {
        let letters = match (depth, is_plain) {
            (0, _) => "IIIBNDR",
            (_, true) => "IIIIBNDRLLMP",
            (_, false) => "IIIIBNDRLLMPFSA",
        };
        let letter = self.random.choice(letters.as_bytes()).map_or('I', |&byte| byte.into());
        let parts = (0..arity(letter)).map(|_| self.random_type(is_plain, depth - 1));
        std::iter::once(letter.into()).chain(parts).collect()
    }

    fn expression(&mut self, wanted: &str, depth: usize) -> String {
        if depth == 0 || self.random.u8(..5) == 0 {
            return self.leaf(wanted);
        }
        let call = self.scope.iter().filter_map(|(name, known)| {
            let (first, rest) = split_type(known.strip_prefix('F')?);
            let (second, result) = split_type(rest.strip_prefix('F')?);
            (result == wanted).then(|| format!("{name} <{first}> <{second}>"))
        });
        let call = self.random.choice(call.collect::<Vec<_>>());
        if let Some(call) = call.filter(|_| self.random.u8(..3) == 0) {
            return self.fill(&call, BTreeMap::new(), depth);
        }
        // Forms of any type would crowd out the others.
        let is_specific = self.random.bool();
        loop {
            let (pattern, form) = FORMS[self.random.usize(..FORMS.len())];
            let mut types = BTreeMap::new();
            if (!is_specific || !pattern.starts_with(char::is_lowercase))
                && fits(pattern, wanted, &mut types)
            {
                return self.fill(form, types, depth);
            }
        }
    }

    fn fill(&mut self, form: &str, mut types: BTreeMap<char, Type>, depth: usize) -> String {
        for variable in ['a', 'b', 'c', 'd'] {
            let chosen = self.random_type(variable >= 'c', 1);
            types.entry(variable).or_insert(chosen);
        }
        let known = |pattern: &str| -> Type {
            pattern.chars().map(|it| types.get(&it).cloned().unwrap_or(it.into())).collect()
        };
        let (mut text, mut names, mut rest) = (String::from("("), BTreeMap::new(), form);
        let mut name =
            |this: &mut Self, letter| names.entry(letter).or_insert_with(|| this.name()).clone();
        while let Some(first) = rest.chars().next() {
            let after = &rest[1..];
            let (piece, used) = match (first, after.chars().next()) {
                ('$', Some('$')) => ("$".into(), 1),
                ('$', Some(letter)) => (name(self, letter), 1),
                ('@', _) => {
                    after.split_once(';').map(|(it, _)| (spell(&known(it)), it.len() + 1)).unwrap()
                }
                ('<', Some(next)) if next.is_alphabetic() => {
                    let (hole, _) = after.split_once('>').unwrap();
                    let (wanted, bound) = hole.split_once(' ').unwrap_or((hole, ""));
                    let outer = self.scope.len();
                    for binding in bound.split_whitespace() {
                        let variable = name(self, binding.chars().next().unwrap());
                        self.scope.push((variable, known(&binding[2..])));
                    }
                    let filling = self.expression(&known(wanted), depth - 1);
                    self.scope.truncate(outer);
                    (filling, hole.len() + 1)
                }
                _ => (first.into(), 0),
            };
            text += &piece;
            rest = &after[used..];
        }
        text + ")"
    }

    fn leaf(&mut self, wanted: &str) -> String {
        let fitting: Vec<_> = self.scope.iter().filter(|(_, known)| known == wanted).collect();
        if !fitting.is_empty() && self.random.u8(..8) > 0 {
            // The latest variables are the likeliest.
            let oldest = self.random.usize(..fitting.len());
            return fitting[self.random.usize(oldest..fitting.len())].0.clone();
        }
        let (inner, other) = split_type(&wanted[1..]);
        let text = match &wanted[..1] {
            _ if self.random.u8(..120) == 0 => "undefined".into(),
            "I" | "N" if self.random.u8(..20) == 0 => self.random.i64(..).to_string(),
            "I" | "N" => self.random.i64(-3..12).to_string(),
            "D" => format!("{}.5", self.random.i64(0..4)),
            "B" => if self.random.bool() { "True" } else { "False" }.into(),
            "R" => format!("Record {} 1.5 [2] {}", self.leaf("I"), self.leaf("B")),
            "L" if self.random.u8(..5) == 0 => "[]".into(),
            "L" => format!("[{}, {}]", self.leaf(inner), self.leaf(inner)),
            "M" if self.random.bool() => "Nothing".into(),
            "P" => format!("({}, {})", self.leaf(inner), self.leaf(other)),
            "F" => format!("const {}", self.leaf(other)),
            _ => format!("pure {}", self.leaf(inner)),
        };
        format!("({text} :: {})", spell(wanted))
    }
}

fn arity(letter: char) -> usize {
    match letter {
        'P' | 'F' => 2,
        'L' | 'M' | 'S' | 'A' => 1,
        _ => 0,
    }
}

/// The first whole type, and what follows it.
fn split_type(types: &str) -> (&str, &str) {
    let mut missing = 1;
    let last = types.chars().position(|letter| {
        missing = missing + arity(letter) - 1;
        missing == 0
    });
    types.split_at(last.map_or(0, |last| last + 1))
}

fn fits(pattern: &str, mut wanted: &str, types: &mut BTreeMap<char, Type>) -> bool {
    pattern.chars().all(|letter| {
        let (part, rest) =
            if letter.is_lowercase() { split_type(wanted) } else { wanted.split_at(1) };
        wanted = rest;
        match letter {
            'c' | 'd' if part.contains(['F', 'S', 'A']) => false,
            'a'..='d' => types.entry(letter).or_insert_with(|| part.into()) == part,
            _ => part.starts_with(letter),
        }
    })
}

fn spell(whole: &str) -> String {
    let (first, second) = split_type(&whole[1..]);
    match &whole[..1] {
        "I" => "Int".into(),
        "N" => "Integer".into(),
        "B" => "Bool".into(),
        "D" => "Double".into(),
        "R" => "Record".into(),
        "L" => format!("[{}]", spell(first)),
        "M" => format!("(Maybe {})", spell(first)),
        "S" => format!("(State {})", spell(first)),
        "A" => format!("(IO {})", spell(first)),
        "P" => format!("({}, {})", spell(first), spell(second)),
        _ => format!("({} -> {})", spell(first), spell(second)),
    }
}
