use satisfies::target;

fn main() {
    target! {
        type Even = u8 is n if n % 2 == 0 satisfies 0..10;
        type Table = Record<_, u8> satisfies { id: u8 };
        type Large = 1.. satisfies u64;
        type Open = Vec<_> satisfies Send;
        type Local = Copy satisfies !Send;
        type Again = Local! satisfies Clone;
        type List = [u8] satisfies Vec<u8>;
        type Half = Partial<std::ops::Range<u8>> satisfies { start?: u8 };
        type Both = { id: u8 } satisfies { id: u16 } | { id: u32 };
    }
}
