// target: type Vowel = 'a' | 'e' satisfies 'a'..='z';

satisfies::__private::expand! {
    declare(satisfies) { type Vowel = 'a' | 'e' }
}
satisfies::__private::expand! {
    narrow(satisfies) { 'a' | 'e' satisfies 'a'..='z' }
}
