//! The two graph algorithms that the rest leans on. Neither recurses, so depth is no danger.

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::hash::Hash;

use rustc_hash::FxHashMap;

/// The shortest path from one source to each node that it reaches, by Dijkstra's algorithm.
pub(crate) struct Paths<Node, Label> {
    arrivals: FxHashMap<Node, Arrival<Node, Label>>,
}

struct Arrival<Node, Label> {
    distance: u64,
    /// `None` at the source.
    from: Option<(Node, Label)>,
}

pub(crate) struct Edge<Node, Label> {
    pub(crate) to: Node,
    pub(crate) length: u64,
    pub(crate) label: Label,
}

impl<Node: Copy + Ord + Hash, Label: Copy> Paths<Node, Label> {
    pub(crate) fn new(source: Node, edges_from: impl Fn(Node) -> Vec<Edge<Node, Label>>) -> Self {
        let mut arrivals = FxHashMap::from_iter([(source, Arrival { distance: 0, from: None })]);
        let mut nearest = BinaryHeap::from([Reverse((0, source))]);
        while let Some(Reverse((distance, node))) = nearest.pop() {
            if distance > arrivals[&node].distance {
                continue;
            }
            for Edge { to, length, label } in edges_from(node) {
                let distance = distance.saturating_add(length);
                if arrivals.get(&to).is_none_or(|known| distance < known.distance) {
                    arrivals.insert(to, Arrival { distance, from: Some((node, label)) });
                    nearest.push(Reverse((distance, to)));
                }
            }
        }
        Self { arrivals }
    }

    pub(crate) fn distance(&self, node: Node) -> Option<u64> {
        self.arrivals.get(&node).map(|arrival| arrival.distance)
    }

    /// The labels along the path, from the source.
    pub(crate) fn labels_to(&self, mut node: Node) -> Option<Vec<Label>> {
        let mut labels = Vec::new();
        while let Some((previous, label)) = self.arrivals.get(&node)?.from {
            labels.push(label);
            node = previous;
        }
        labels.reverse();
        Some(labels)
    }
}

/// For each node, a node that stands for its strongly connected component, by Kosaraju's algorithm.
pub(crate) fn strong_components(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut predecessors = vec![Vec::new(); successors.len()];
    for (node, targets) in successors.iter().enumerate() {
        targets.iter().for_each(|&target| predecessors[target].push(node));
    }
    let mut leaders = vec![None; successors.len()];
    for leader in finishing_order(successors).into_iter().rev() {
        let mut pending = vec![leader];
        while let Some(node) = pending.pop() {
            if leaders[node].is_none() {
                leaders[node] = Some(leader);
                pending.extend(&predecessors[node]);
            }
        }
    }
    leaders.into_iter().flatten().collect()
}

/// The nodes in the order in which a depth-first search is done with them.
fn finishing_order(successors: &[Vec<usize>]) -> Vec<usize> {
    let mut seen = vec![false; successors.len()];
    let mut order = Vec::new();
    for root in 0..successors.len() {
        if std::mem::replace(&mut seen[root], true) {
            continue;
        }
        let mut path = vec![(root, successors[root].iter())];
        while let Some((node, untried)) = path.last_mut() {
            if let Some(&next) = untried.find(|&&next| !seen[next]) {
                seen[next] = true;
                path.push((next, successors[next].iter()));
            } else {
                order.push(*node);
                path.pop();
            }
        }
    }
    order
}
