-- An open auction: each round takes the first higher bid, and a round of silence ends the sale.

type Bid = {. bidder :: String, amount :: Integer .}

-- Shown the leading bid, a bidder answers with a higher one or stays silent.
type Bidder = lambda(Bid) :: Bid

def bidder(name :: String, budget :: Integer, hesitation :: Integer) :: Bidder =
  lambda(leading :: Bid) =
    val amount = leading.amount + 10
    Ift(leading.bidder /= name && amount <= budget) >>
    Rwait(hesitation) >> {. bidder = name, amount = amount .}

def auction(bidders :: List[Bidder], leading :: Bid) :: Bid =
  -- All are asked at once. The first answer withdraws the question from the others.
  def decide(Option[Bid]) :: Bid
  def decide(Some(bid)) = Println(bid.bidder + " bids " + bid.amount) >> auction(bidders, bid)
  def decide(None()) = leading
  decide(timeout(each(bidders) >ask> ask(leading), 200))

val bidders = [bidder("Ada", 120, 20), bidder("Grace", 150, 50), bidder("Edsger", 140, 80)]

auction(bidders, {. bidder = "nobody", amount = 100 .}) >sale>
"sold to " + sale.bidder + " for " + sale.amount

{-
OUTPUT:
Ada bids 110
Grace bids 120
Edsger bids 130
Grace bids 140
"sold to Grace for 140"
-}
{-
TYPE: String
-}
