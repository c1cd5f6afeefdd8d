// target: type Vowel = 'a' | 'e' satisfies 'a'..='z';

satisfies::__private::expand! {
    declare(satisfies) { "ID" type Vowel = 'a' | 'e' }
}
satisfies::__private::expand! {
    narrow(satisfies) { "ID" type Vowel = 'a' | 'e' satisfies 'a'..='z' }
}
