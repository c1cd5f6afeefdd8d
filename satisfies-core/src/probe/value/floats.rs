//! The shortest digits that give a float back, worked out in a `const fn`.
//!
//! This is Steele and White's method. The float is `rest / scale`, and any number up to `below`
//! under it or `above` over it, in the same unit, would be rounded to it.

/// It holds 1,280 bits, and the smallest `f64` needs 1,080.
#[derive(Clone, Copy)]
struct Big([u32; 40]);

impl Big {
    /// `number * 2^exponent`
    const fn new(number: u64, exponent: i32) -> Self {
        let mut limbs = [0; 40];
        let place = exponent as usize / 32;
        let shifted = (number as u128) << (exponent % 32);
        limbs[place] = shifted as u32;
        limbs[place + 1] = (shifted >> 32) as u32;
        limbs[place + 2] = (shifted >> 64) as u32;
        Self(limbs)
    }

    /// `self * factor + other * sign`, or `None` if that is negative.
    const fn combined(mut self, factor: i64, other: &Self, sign: i64) -> Option<Self> {
        let mut place = 0;
        let mut carry = 0;
        while place < self.0.len() {
            carry += self.0[place] as i64 * factor + other.0[place] as i64 * sign;
            self.0[place] = carry as u32;
            carry >>= 32;
            place += 1;
        }
        if carry < 0 { None } else { Some(self) }
    }

    const fn times(self, factor: i64) -> Self {
        self.combined(factor, &self, 0).unwrap()
    }

    const fn plus(self, other: &Self) -> Self {
        self.combined(1, other, 1).unwrap()
    }

    const fn minus(self, other: &Self) -> Option<Self> {
        self.combined(1, other, -1)
    }

    const fn exceeds(self, other: &Self, or_equals: bool) -> bool {
        if or_equals { self.minus(other).is_some() } else { other.minus(&self).is_none() }
    }
}

/// The number `0.DIGITS * 10^exponent`.
pub(super) struct Decimal {
    pub digits: [u8; 18],
    pub length: usize,
    pub exponent: i32,
}

impl Decimal {
    /// The bits are those of a positive, finite float, whose fraction is `width` bits wide.
    pub const fn new(bits: u64, width: u32, least_exponent: i32) -> Self {
        let biased = (bits >> width) as i32;
        let fraction = bits & ((1 << width) - 1);
        let (mantissa, exponent) = match biased {
            0 => (fraction, least_exponent),
            _ => (fraction | 1 << width, least_exponent + biased - 1),
        };
        let (up, down) = if exponent < 0 { (0, -exponent) } else { (exponent, 0) };
        // At a power of two, the float below is nearer than the one above.
        let gap_below = if fraction == 0 && biased > 1 { 1 } else { 2 };
        let mut rest = Big::new(4 * mantissa, up);
        let mut scale = Big::new(4, down);
        let mut below = Big::new(gap_below, up);
        let mut above = Big::new(2, up);
        let wins_ties = mantissa % 2 == 0;

        let mut decimal = Self { digits: [0; 18], length: 0, exponent: 0 };
        while rest.plus(&above).exceeds(&scale, wins_ties) {
            scale = scale.times(10);
            decimal.exponent += 1;
        }
        loop {
            rest = rest.times(10);
            below = below.times(10);
            above = above.times(10);
            let mut digit = 0;
            while let Some(less) = rest.minus(&scale) {
                rest = less;
                digit += 1;
            }
            let may_round_down = below.exceeds(&rest, wins_ties);
            let may_round_up = rest.plus(&above).exceeds(&scale, wins_ties);
            if may_round_up && (!may_round_down || rest.times(2).exceeds(&scale, true)) {
                digit += 1;
            }
            if digit == 0 && decimal.length == 0 {
                decimal.exponent -= 1;
                continue;
            }
            decimal.digits[decimal.length] = b'0' + digit;
            decimal.length += 1;
            if may_round_down || may_round_up {
                return decimal;
            }
        }
    }
}
