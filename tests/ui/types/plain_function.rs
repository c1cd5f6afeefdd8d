fn main() {
    struct Port;
    satisfies::satisfies::<Port, _>("8080");
}
