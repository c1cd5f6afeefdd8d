use satisfies::target;

fn main() {
    target! {
        type Letter = 'a'..='z';
        type Vowel = 'a' | 'é' satisfies Letter!;
        type Word = 'A'..='z' satisfies Letter!;
        type Loose = { id?: u8 } satisfies { id: u8 };
        type Open = { id: u8, .. } satisfies { id: u8 };
    }
}
