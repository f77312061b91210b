//! Dependency order, for bindings, declarations and modules alike.

/// Nodes that all depend on one another, in ascending order.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Component {
    pub members: Vec<usize>,
    /// False for a lone node that does not depend on itself.
    pub recursive: bool,
}

/// The strongly connected components of a graph in which node `n` depends on `edges[n]`.
/// A component comes after all that it depends on, and otherwise as early as its nodes do.
///
/// This is Tarjan's algorithm with an explicit stack.
pub fn components(edges: &[Vec<usize>]) -> Vec<Component> {
    const UNSEEN: usize = usize::MAX;
    const DONE: usize = usize::MAX - 1;
    // For each open node, the lowest place in `open` that it is known to reach.
    let mut low = vec![UNSEEN; edges.len()];
    let mut open = Vec::new();
    let mut path = Vec::new();
    let mut found = Vec::new();
    for root in 0..edges.len() {
        let mut entering = (low[root] == UNSEEN).then_some(root);
        loop {
            if let Some(node) = entering.take() {
                low[node] = open.len();
                path.push((node, open.len(), edges[node].iter()));
                open.push(node);
            }
            let Some((node, place, successors)) = path.last_mut() else { break };
            let (node, place) = (*node, *place);
            match successors.next() {
                Some(&next) if low[next] == UNSEEN => entering = Some(next),
                Some(&next) => low[node] = low[node].min(low[next]),
                None => {
                    path.pop();
                    if low[node] == place {
                        let mut members = open.split_off(place);
                        members.sort_unstable();
                        members.iter().for_each(|&member| low[member] = DONE);
                        let recursive = members.len() > 1 || edges[node].contains(&node);
                        found.push(Component { members, recursive });
                    } else if let Some(&(parent, ..)) = path.last() {
                        low[parent] = low[parent].min(low[node]);
                    }
                }
            }
        }
    }
    found
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dependencies_come_first_and_cycles_are_marked() {
        let found = components(&[vec![1], vec![2], vec![1, 3], vec![], vec![4]]);
        let found: Vec<_> = found.into_iter().map(|c| (c.members, c.recursive)).collect();
        assert_eq!(
            found,
            [(vec![3], false), (vec![1, 2], true), (vec![0], false), (vec![4], true)]
        );
    }
}
