use satisfies::satisfies;

fn main() {
    enum Role { Admin }
    satisfies! { const OFFICE = [Role::Admin, "clerk"] satisfies [Role]; }
    satisfies!([1; 2], [String; 2]);
}
