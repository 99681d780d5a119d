from ndnp.cli.main import main

main()
