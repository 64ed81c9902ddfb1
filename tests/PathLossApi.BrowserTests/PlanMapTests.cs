namespace PathLossApi.BrowserTests;

public sealed class PlanMapTests(Stage stage) : PlanTest(stage)
{
    [Fact]
    public async Task Map_OpensOnTheExampleAndDrawsEachLayerAndFloor()
    {
        await Open("#plan");
        await Opened("Example office");
        await Expect(Figure("Area at −67 dBm")).ToHaveTextAsync(new Regex(@"^\d+\.\d %$"));
        await Expect(View.GetByText("within walls")).ToHaveCountAsync(0);

        string[][] legends =
        [
            ["Probability", "Chance of coverage (%)"],
            ["Best server", "first-west"],
            ["Spread σ", "Spread σ (dB)"],
            ["Level", "Received level (dBm)"],
        ];
        foreach (var pair in legends)
        {
            await Redraws(() => Button(pair[0]).ClickAsync());
            await Expect(View.GetByText(pair[1])).ToBeVisibleAsync();
        }

        await Field("Floor").SelectOptionAsync("2");
        await FineMap();
        await PointAt(150, -100);
        await Expect(Readout).ToContainTextAsync(new Regex(@"dBm from second · 90 % band −\d+ to −\d+ dBm"));
    }

    [Fact]
    public async Task Click_ShowsTheWallsCrossedOrTheRays()
    {
        await OpenTwoRooms();
        await Field("Model").SelectOptionAsync("multi-wall");
        await FineMap();

        // 20 dBm, less 58.1 dB of free space over 8 m, less the wall.
        await ClickAt(0, 0);
        await Expect(Figure("Received")).ToHaveTextAsync("−45.1 dBm");
        await Expect(Card("Path").Locator("tr:has-text('lab-wall')")).ToContainTextAsync("7.0 dB");

        await Field("Method").SelectOptionAsync("ray-tracing");
        await FineMap();
        await ClickAt(0, 0);
        await Expect(Card("Path").Locator("tr:has-text('Direct')")).ToContainTextAsync("27 ns");
        await Expect(Card("Path")).ToContainTextAsync("Reflection");
    }

    [Fact]
    public async Task Map_PansAndZooms()
    {
        await OpenTwoRooms();

        // The middle starts 8 m from the transmitter, and 300 pixels are about 6 m.
        await PointAt(0, 0);
        await Page.Mouse.DownAsync();
        await PointAt(300, 0);
        await Page.Mouse.UpAsync();
        await ClickAt(0, 0);
        await Expect(Figure("Distance")).ToHaveTextAsync(new Regex(@"^[12]\.\d m$"));

        await Button("Fit the floor").ClickAsync();
        await Button("Zoom in").ClickAsync(new() { ClickCount = 4 });
        await ClickAt(300, 0);
        await Expect(Figure("Distance")).ToHaveTextAsync(new Regex(@"^9\.\d m$"));
    }

    [Fact]
    public async Task LongWork_ShowsProgressAndCanBeCancelledAndTriedAgain()
    {
        await OpenTwoRooms();
        await Page.RouteAsync("**/v1/coverage", _ => { });

        await Field("Sensitivity (dBm)").FillAsync("-50");
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeVisibleAsync();
        await Button("Cancel").ClickAsync();
        await Expect(View.GetByText("Cancelled.")).ToBeVisibleAsync();
        await Expect(Page.GetByRole(AriaRole.Progressbar)).ToBeHiddenAsync();

        await Page.UnrouteAllAsync();
        await Button("Try again").ClickAsync();
        await Expect(Figure("Area at −50 dBm")).ToBeVisibleAsync();
    }

    private async Task Redraws(Func<Task> change)
    {
        const string Stripe =
            "document.querySelector('canvas').getContext('2d').getImageData(0, 200, 900, 1).data.join()";
        var before = await Page.EvaluateAsync<string>($"new Promise(requestAnimationFrame).then(() => {Stripe})");
        await change();
        await Page.WaitForFunctionAsync($"before => {Stripe} !== before", before);
    }
}
