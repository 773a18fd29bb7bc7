from tests.tui.driver import home


async def test_a_project_needs_the_keyboard_only_for_its_figures():
    async with home(size=(120, 40)) as driver:
        for clicked, typed in [
            ("New project", ""),
            ("Province", ""),
            ("Alberta", "2018"),
            ("Data", ""),
            ("Add a measure", ""),
            ("Lighting", ""),
            ("Number of lamps", "3000"),
            ("Power before", "250"),
            ("Power after", "100"),
            ("Hours a day", "11"),
            ("Next: Emission factors", ""),
            ("eccc-2026", ""),
            ("pcp-guide", ""),
            ("F8", ""),
            ("F2", ""),
        ]:
            await driver.click(clicked)
            await driver.type(typed)
        assert driver.total().startswith("1 626,08 t éq. CO₂")
        await driver.click("Terminer")
        assert "1 626,08 t de moins" in driver.text()
        await driver.click("Sans titre", times=2)
        assert driver.wizard.step == "reduction"
