"""What a model or a result looks like, as plain arrays. Coin and matplotlib only draw them."""
