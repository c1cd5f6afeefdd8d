// satisfies: 1, web::Jobs!

web::Jobs! {
    @ satisfies(web::Jobs) [satisfies::__private::expand] { satisfies(satisfies) { 1,
    web::Jobs! } cfg[condition_ID] (Port) { "id" Port false 1 1 ""[] { u16
    is FLOOR.. } } (Service) { "id" Service true 2 2 ""["Port" "id::Port"] { { port :
    Port!, run ? : Fn(& Input) } } "id" Port false 1 1 ""[] { u16 is FLOOR.. } } }
}
