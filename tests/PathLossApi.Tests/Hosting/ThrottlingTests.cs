using System.IO.Pipelines;
using System.Net.Http.Json;
using System.Text;
using PathLossApi.Hosting;

namespace PathLossApi.Tests.Hosting;

public sealed class ThrottlingTests
{
    [Fact]
    public async Task Queue_Full_RefusesHeavyWorkAndNothingElse()
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var finish = new ManualResetEventSlim();
        await using var service = StubModel.Serve(
            () =>
            {
                started.TrySetResult();
                finish.Wait(LogLines.Patience);
            },
            "Limits:HeavyRequests=1",
            "Limits:QueuedRequests=1"
        );
        var client = service.CreateClient();
        var running = client.PredictBatch(StubModel.Id);
        await started.Task.WaitAsync(LogLines.Patience);

        // Whichever comes first takes the one place in the queue.
        Task<Reply>[] later = [client.Map(), client.Map()];
        var refused = await Task.WhenAny(later);

        AssertRetryable(await refused, HttpStatusCode.ServiceUnavailable, "QueuedRequests");
        (await client.Predict()).Ok();
        Assert.Equal(HttpStatusCode.OK, (await client.Get("/health/ready")).Status);
        foreach (var route in (string[])["predictions/batch", "calibrations", "evaluations", "plans/import", "paths"])
        {
            AssertRetryable(await client.Post($"/v1/{route}", "{}"), HttpStatusCode.ServiceUnavailable, "queue");
        }

        var longBody = new string('x', Throttling.LightBodyBytes);
        foreach (var body in (HttpContent[])[Calls.Json($"{longBody}x"), JsonContent.Create(longBody)])
        {
            AssertRetryable(await client.Send("/v1/predictions", body), HttpStatusCode.ServiceUnavailable, "queue");
        }

        (await client.Send("/v1/predictions", InChunks(paddingBytes: 0))).Ok();

        finish.Set();
        (await running).Ok();
        (await later.Single(request => request != refused)).Ok();
    }

    [Fact]
    public async Task Uploads_ThatAreSlow_HoldUpNoOtherRequest()
    {
        await using var service = new Service("Limits:HeavyRequests=1", "Limits:QueuedRequests=2");
        var survey = Encoding.UTF8.GetBytes(Requests.Survey(12));
        Pipe[] bodies = [new(), new()];
        var uploads = Array.ConvertAll(bodies, body =>
            service.CreateClient().Send("/v1/calibrations", new StreamContent(body.Reader.AsStream()))
        );
        foreach (var body in bodies)
        {
            // Returns once the service is reading it.
            await body.Writer.WriteAsync(Encoding.UTF8.GetBytes(new string('\n', 2 * Throttling.LightBodyBytes)));
        }

        (await service.CreateClient().Map().WaitAsync(LogLines.Patience)).Ok();

        foreach (var (body, upload) in bodies.Zip(uploads))
        {
            await body.Writer.WriteAsync(survey);
            await body.Writer.CompleteAsync();
            Assert.NotEqual(HttpStatusCode.ServiceUnavailable, (await upload).Status);
        }
    }

    [Fact]
    public async Task QueueSeconds_Passed_RefusesTheWaitingRequest()
    {
        var started = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        using var finish = new ManualResetEventSlim();
        await using var service = StubModel.Serve(
            () =>
            {
                started.TrySetResult();
                finish.Wait(LogLines.Patience);
            },
            "Limits:HeavyRequests=1",
            "Limits:QueueSeconds=0.05"
        );
        var running = service.CreateClient().PredictBatch(StubModel.Id);
        await started.Task.WaitAsync(LogLines.Patience);

        AssertRetryable(await service.CreateClient().Map(), HttpStatusCode.ServiceUnavailable, "(QueueSeconds)");

        finish.Set();
        (await running).Ok();
    }

    [Fact]
    public async Task BodyMemory_Full_MakesALargeBodyWait_AndLetsASmallOnePass()
    {
        var memory = new BodyMemory(
            new Limits
            {
                JsonBytes = 1000,
                BodyBytes = 5000,
                QueuedRequests = 1,
            }
        );
        var first = memory.NewShare();
        Assert.True(first.TryGrow(2000, mostBytes: 5000));

        var second = memory.NewShare().GrowAsync(2000, mostBytes: 3000, CancellationToken.None);

        Assert.False(second.IsCompleted);
        Assert.True(memory.NewShare().TryGrow(900, mostBytes: 900));
        await Assert.ThrowsAsync<BusyException>(() => memory.NewShare().GrowAsync(2000, 3000, CancellationToken.None));
        first.Dispose();
        await second.WaitAsync(LogLines.Patience);
    }

    [Fact]
    public async Task Body_InChunksOverARealConnection_IsReadWholeAtAnyLength()
    {
        using var service = new ServiceProcess();
        using var client = await service.Connect();

        foreach (var paddingBytes in (int[])[0, Throttling.LightBodyBytes / 2, 8 * Throttling.LightBodyBytes])
        {
            (await client.Send("/v1/predictions", InChunks(paddingBytes))).Ok();
        }
    }

    [Fact]
    public async Task RequestsPerMinute_OnePast_RefusesThatKeyAlone()
    {
        await using var service = new Service("Limits:RequestsPerMinute=2", "ApiKeys=alpha,beta");
        var client = service.CreateClient().With("X-Api-Key", "alpha");

        (await client.Predict()).Ok();
        (await client.Predict()).Ok();

        AssertRetryable(await client.Predict(), HttpStatusCode.TooManyRequests, "(RequestsPerMinute)");
        Assert.Equal(HttpStatusCode.OK, (await client.Get("/health/live")).Status);
        (await service.CreateClient().With("X-Api-Key", "beta").Predict()).Ok();
    }

    [Fact]
    public async Task RequestSeconds_PassedWhileComputing_StopsTheWork()
    {
        await using var service = new Service("Limits:RequestSeconds=0.3", "Limits:TracedWork=100000000000000");

        // Many minutes of work, were it not stopped.
        var map = service.CreateClient().Map(resolutionM: 0.01, transmitters: 200, walls: 7, method: "ray-tracing");

        AssertRetryable(await map.WaitAsync(LogLines.Patience), HttpStatusCode.ServiceUnavailable, "(RequestSeconds)");
    }

    [Fact]
    public async Task RequestSeconds_PassedWhileABodyStalls_FreesItsPlace()
    {
        await using var service = new Service(
            "Limits:RequestSeconds=0.05",
            "Limits:HeavyRequests=1",
            "Limits:QueuedRequests=1"
        );

        for (var attempt = 0; attempt < 3; attempt++)
        {
            var context = await service.Server.SendAsync(context =>
            {
                context.Request.Method = "POST";
                context.Request.Path = "/v1/calibrations";
                context.Request.Body = new Pipe().Reader.AsStream();
            });

            using var answer = new StreamReader(context.Response.Body);
            Assert.Contains("(RequestSeconds)", await answer.ReadToEndAsync());
        }
    }

    /// <summary>A prediction request whose length is not stated.</summary>
    private static StreamContent InChunks(int paddingBytes)
    {
        var json = Encoding.UTF8.GetBytes($$"""{ {{new string(' ', paddingBytes)}} "link": {{Requests.Link}} }""");
        return new StreamContent(PipeReader.Create(new MemoryStream(json)).AsStream());
    }

    private static void AssertRetryable(Reply reply, HttpStatusCode status, string cause)
    {
        Assert.Contains(cause, reply.Detail(status));
        Assert.Matches("^[0-9a-f]{32}$", (string?)reply.Problem(status)["traceId"]);
        Assert.True(reply.Headers.RetryAfter?.Delta > TimeSpan.Zero);
    }
}
