namespace PathLossApi.BrowserTests;

public sealed class MapTests(Stage stage) : DesignTest(stage)
{
    [Fact]
    public async Task Map_OpensOnTheExampleAndDrawsEachLayerAndFloor()
    {
        await Open("");
        await Opened("Example office");
        await Expect(Verdict).ToContainTextAsync(new Regex(@"\d+\.\d % of 2,772 m² on 3 floors"));

        var layers = await Picker("Map").Locator("option").EvaluateAllAsync<string[]>("all => all.map(o => o.value)");
        foreach (var layer in layers)
        {
            await Picker("Map").SelectOptionAsync(layer);
            await FineMap();
            await Expect(View.Locator(".legends > *")).ToHaveCountAsync(2);
            await Expect(View.Locator(".legends")).Not.ToContainTextAsync("empty");
        }

        Fitted = (0, 0, 42, 22);
        await Picker("Floor").SelectOptionAsync("2");
        await FineMap();
        await PointAt(28, 14);
        await Expect(Readout).ToContainTextAsync(new Regex(@"dBm from second · 90 % band −\d+ to −\d+ dBm"));
    }

    [Fact]
    public async Task Click_ShowsTheWallsCrossedOrTheRays()
    {
        await OpenProject();
        await Choose("Model", "multi-wall");

        // 20 dBm, less 58.1 dB of free space over 8 m, less the wall.
        await ClickAt(10, 5);
        await Expect(Figure("Received")).ToHaveTextAsync("−45.1 dBm");
        await Expect(Part("Path").Locator("tr:has-text('lab-wall')")).ToContainTextAsync("7.0 dB");

        await Choose("Method", "ray-tracing");
        await ClickAt(10, 5);
        await Expect(Part("Path").Locator("tr:has-text('Direct')")).ToContainTextAsync("27 ns");
        await Expect(Part("Path")).ToContainTextAsync("Reflection");
    }

    [Fact]
    public async Task Map_PansAndZooms()
    {
        await OpenProject();

        // The middle of the map starts 8 m from the access point.
        await Drag((10, 5), (16, 5));
        await ClickAt(10, 5);
        await Expect(Figure("Distance")).ToHaveTextAsync("2.0 m");

        // Four steps magnify 3.84 times.
        await Button("Fit the floor").ClickAsync();
        await Button("Zoom in").ClickAsync(new() { ClickCount = 4 });
        await ClickAt(17.68, 5);
        await Expect(Figure("Distance")).ToHaveTextAsync("10.0 m");
    }

    [Fact]
    public async Task Picture_IsAskedForWithItsStepAtTheRequirement()
    {
        await OpenProject();
        await Button("Requirement").ClickAsync();
        await Unfold("Change the criteria");
        await Type("Signal (dBm)", "-52");
        await Button("Report").ClickAsync();
        await Picker("Map").SelectOptionAsync("receivedDbm");
        await Expect(View.Locator(".ticks")).ToHaveTextAsync("−72−62−52−42−32−22");

        var asked = Page.WaitForRequestAsync("**/v1/coverage?format=png");
        Assert.Equal("PNG"u8.ToArray(), (await Download("This map (PNG)"))[1..4]);
        Assert.Equal(-52, (double)JsonNode.Parse((await asked).PostData!)!["requirement"]!["primaryDbm"]!);
    }

    [Fact]
    public async Task Masonry_StandsOutFromTheBackgroundInBothThemes()
    {
        const string Contrast = """
            expected => {
              const canvas = document.querySelector("canvas");
              const { data } = canvas.getContext("2d").getImageData(0, canvas.height / 2, 40, 1);
              const greens = data.filter((_, i) => i % 4 === 1);
              return [greens[0] < 128, Math.max(...greens) - Math.min(...greens) > 150].join() === expected;
            }
            """;
        await OpenProject();
        await Button("Building").ClickAsync();
        await Page.WaitForFunctionAsync(Contrast, "false,true");

        await Page.EmulateMediaAsync(new() { ColorScheme = ColorScheme.Dark });
        await Page.WaitForFunctionAsync(Contrast, "true,true");
    }

    [Fact]
    public async Task LongWork_ShowsProgressAndCanBeCancelled()
    {
        await OpenProject();
        await Page.RouteAsync("**/v1/placements", _ => { });

        await Button("Place automatically").ClickAsync();
        await Expect(View.GetByText(new Regex(@"Placing access points… \d+ s"))).ToBeVisibleAsync();
        await Button("Cancel").ClickAsync();

        await Expect(Alert).ToContainTextAsync("Cancelled.");
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeHiddenAsync();
        Assert.Single(await SavedRadios());
    }

    private async Task Choose(string label, string value)
    {
        await Button("Requirement").ClickAsync();
        await Unfold("Prediction");
        await Field(label).SelectOptionAsync(value);
        await Button("Access points").ClickAsync();
        await Settled();
    }
}
