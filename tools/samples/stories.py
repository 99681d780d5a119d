"""What the invented newspaper prints."""

HEADLINES = (
    ("NEW BRIDGE IS OPENED", "First Wagons Cross the Creek at Noon"),
    ("GREAT SNOW IN THE WEST", "Trains Held Two Days at the Junction"),
    ("WHEAT GOES HIGHER", "Elevators Are Full and Cars Are Scarce"),
    ("LIGHTS FOR MAIN STREET", "Council Votes for an Electric Plant"),
    ("A CENTURY BEGINS", "Bells and Bonfires Greet the New Year"),
)

ADVERTS = (
    ("STOVES!", "Base Burners and Ranges", "$12.50", "Creek Hardware Co."),
    ("OVERCOATS", "Our Great January Sale", "HALF PRICE", "The Corner Store"),
    ("COAL", "Hard, Soft and Nut", "$6 A TON", "Yard by the Depot"),
    ("FLOUR", "Ask for Prairie Snow", "95 CENTS", "Marrow Creek Mills"),
    ("SEEDS", "Order Now for Spring", "FREE LIST", "Valley Seed House"),
)

STORIES = (
    (
        "THE NEW BRIDGE.",
        "The iron bridge below the mill was opened to travel on Tuesday, and forty wagons had "
        "passed over it before dark. The county commissioners inspected the timbers and "
        "pronounced the work entirely satisfactory. Farmers on the north side will now save "
        "six miles in coming to market.",
    ),
    (
        "COUNCIL PROCEEDINGS.",
        "The village council met in regular session with all members present. A petition for a "
        "plank sidewalk on Second street was referred to the committee on improvements. Bills "
        "amounting to eighty dollars were allowed, and the meeting adjourned.",
    ),
    (
        "THE MARKETS.",
        "Wheat advanced two cents during the week and closed firm at sixty-one. Corn is in good "
        "demand among the cattle feeders. Butter brings fifteen cents and fresh eggs are "
        "scarce at eighteen. Hogs are steady, with seven carloads shipped since Monday.",
    ),
    (
        "COLD WEATHER.",
        "The thermometer at the depot stood at nineteen below zero on Thursday morning, the "
        "lowest mark of the winter. Stock on the open range is reported in better condition "
        "than was expected. The ice harvest will commence as soon as the wind goes down.",
    ),
    (
        "SCHOOL NOTES.",
        "The winter term began with an attendance of one hundred and twelve. The grammar room "
        "has a new globe and a set of wall maps, purchased with the proceeds of the autumn "
        "entertainment. Parents are cordially invited to visit the classes.",
    ),
    (
        "RAILROAD NEWS.",
        "Surveyors have been at work west of town for a fortnight, and it is rumored that the "
        "branch line will be extended in the spring. The company will say nothing. Beginning "
        "Sunday the morning passenger train will leave twenty minutes earlier.",
    ),
    (
        "FIRE AT THE CREAMERY.",
        "An overheated flue set fire to the roof of the creamery on Wednesday evening. The hose "
        "company arrived promptly and confined the damage to the engine room. The loss is "
        "covered by insurance, and milk will be received as usual.",
    ),
    (
        "A READING ROOM.",
        "The literary society has rented the chamber over the harness shop and will open it "
        "every afternoon to the public. Two hundred volumes have been given already. Persons "
        "having magazines to spare may leave them at this office.",
    ),
    (
        "TELEPHONE LINE.",
        "Poles are now set as far as the county seat and the wire is expected next week. Twenty "
        "subscribers have signed the contract. The central office will be in the drug store, "
        "where messages may be sent for ten cents.",
    ),
)
