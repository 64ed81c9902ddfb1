FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
WORKDIR /source
COPY global.json Directory.Build.props Directory.Packages.props .editorconfig ./
COPY examples examples
COPY src src
# For one runtime only, which leaves out the native drawing libraries of every other platform.
RUN dotnet publish src/PathLossApi --use-current-runtime --no-self-contained -p:UseAppHost=false --output publish

FROM mcr.microsoft.com/dotnet/aspnet:10.0
# Without a font, pictures and reports have no text. The second is for Chinese, Japanese and Korean labels.
RUN apt-get update \
    && apt-get install --yes --no-install-recommends fonts-dejavu-core fonts-wqy-microhei \
    && rm -rf /var/lib/apt/lists/*
WORKDIR /app
COPY --from=build /source/publish .
# The heap may take 60 % (0x3C) of the memory limit. Pictures and PDFs are drawn outside it.
ENV ASPNETCORE_HTTP_PORTS=8080 PathLoss__LogFormat=json DOTNET_GCHeapHardLimitPercent=0x3C
# The base image's "app" user, by number so that Kubernetes can tell that it is not root.
USER 1654
EXPOSE 8080
ENTRYPOINT ["dotnet", "PathLossApi.dll"]
