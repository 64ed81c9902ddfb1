# Build it with your folder of saved calibrations as the context.
FROM busybox:1.37
COPY *.json /saved/
USER 1654
