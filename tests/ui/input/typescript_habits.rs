use satisfies::satisfies;

fn main() {
    satisfies!([80], u16[]);
    satisfies!({ port: 1 }, Record<keyof typeof CONFIG, u8>);
    satisfies!({ id: 1 }, { readonly id: u32 });
    satisfies!(|n| n > 1, (n: u8) => bool);
    satisfies!({ on: true }, { [key: String]: bool });
    satisfies!({ on: true }, typeof FLAGS);
    satisfies!({ id: 1 } as const, _);
    satisfies!({ id: 1, ...base }, _);
}
