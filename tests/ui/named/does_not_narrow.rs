use satisfies::target;

fn main() {
    target! {
        type Letter = 'a'..='z';
        type Vowel = 'a' | 'é' satisfies Letter!;
        type Word = 'A'..='z' satisfies Letter!;
        type Loose = { id?: u8 } satisfies { id: u8 };
        type Open = { id: u8, .. } satisfies { id: u8 };
        type Any = _ satisfies u8;
        type List = [u8] satisfies [u8; 3];
        type Pair = (u8, u8) satisfies (u8,);
        type Other = { id: u8 } satisfies { name: &str } | { size: u8 };
        type Some = Partial<Record<Option<u8>, u8>> satisfies Record<Option<u8>, u8>;
    }
}
