"""`ndnp correct`: a plan is drafted from the XML, and then carried out whole or not at all."""
