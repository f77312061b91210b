//! Sets of locals, as sparse bitmaps.

use smallvec::SmallVec;

use crate::flow::Local;

/// Chunks of 64 locals, in ascending order. None is empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct LocalSet(SmallVec<[(u32, u64); 2]>);

impl LocalSet {
    fn find(&self, local: Local) -> (Result<usize, usize>, u64) {
        (self.0.binary_search_by_key(&(local.0 / 64), |&(chunk, _)| chunk), 1 << (local.0 % 64))
    }

    pub fn contains(&self, local: Local) -> bool {
        matches!(self.find(local), (Ok(index), bit) if self.0[index].1 & bit != 0)
    }

    pub fn insert(&mut self, local: Local) {
        match self.find(local) {
            (Ok(index), bit) => self.0[index].1 |= bit,
            (Err(index), bit) => self.0.insert(index, (local.0 / 64, bit)),
        }
    }

    pub fn remove(&mut self, local: Local) {
        if let (Ok(index), bit) = self.find(local) {
            self.0[index].1 &= !bit;
            if self.0[index].1 == 0 {
                self.0.remove(index);
            }
        }
    }

    pub fn count(&self) -> usize {
        self.0.iter().map(|(_, bits)| bits.count_ones() as usize).sum()
    }

    pub fn add_all(&mut self, other: &LocalSet) {
        if self.0.is_empty() {
            return self.0.extend_from_slice(&other.0);
        }
        for &(chunk, bits) in &other.0 {
            match self.0.binary_search_by_key(&chunk, |&(chunk, _)| chunk) {
                Ok(index) => self.0[index].1 |= bits,
                Err(index) => self.0.insert(index, (chunk, bits)),
            }
        }
    }

    /// In ascending order.
    pub fn iter(&self) -> impl Iterator<Item = Local> {
        self.0.iter().flat_map(|&(chunk, bits)| {
            let rests = std::iter::successors(Some(bits), |rest| Some(rest & rest.wrapping_sub(1)));
            rests
                .take_while(|&rest| rest != 0)
                .map(move |rest| Local(chunk * 64 + rest.trailing_zeros()))
        })
    }

    /// A quicker `contains`, for locals that are asked about in ascending order.
    pub fn ascending_test(&self) -> impl FnMut(Local) -> bool {
        let mut rest = &self.0[..];
        move |local| {
            while rest.first().is_some_and(|&(chunk, _)| chunk < local.0 / 64) {
                rest = &rest[1..];
            }
            rest.first().is_some_and(|&(chunk, bits)| {
                chunk == local.0 / 64 && bits >> (local.0 % 64) & 1 == 1
            })
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn members_come_back_in_order_across_chunks() {
        let (mut set, mut other) = (LocalSet::default(), LocalSet::default());
        [900, 3, 64].into_iter().for_each(|number| set.insert(Local(number)));
        [63, 200, 900].into_iter().for_each(|number| other.insert(Local(number)));
        set.add_all(&other);
        set.remove(Local(64));
        assert_eq!(set.iter().map(|local| local.0).collect::<Vec<_>>(), [3, 63, 200, 900]);
        assert_eq!(
            [3, 64, 200, 901].map(Local).map(set.ascending_test()),
            [true, false, true, false]
        );
    }
}
