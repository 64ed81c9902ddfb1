# Two replicas behind nginx, on http://localhost:8080. docs/operations.md has the settings.
x-replica: &replica
  build: ..
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 1g
  # Longer than PathLoss:Limits:RequestSeconds, so that running requests finish.
  stop_grace_period: 130s
  environment:
    PathLoss__TrustedProxies: 172.30.80.10

services:
  # Addresses are fixed because nginx looks each name up only once, and a new container could get another.
  api-1:
    <<: *replica
    networks:
      default:
        ipv4_address: 172.30.80.11

  api-2:
    <<: *replica
    networks:
      default:
        ipv4_address: 172.30.80.12

  proxy:
    image: nginx:stable-alpine
    restart: unless-stopped
    depends_on: [api-1, api-2]
    stop_grace_period: 130s
    # Set API keys or a token issuer on the replicas before you publish this beyond loopback.
    ports: ["127.0.0.1:8080:8080"]
    volumes: ["./nginx.conf:/etc/nginx/conf.d/default.conf:ro"]
    networks:
      default:
        ipv4_address: 172.30.80.10

networks:
  default:
    ipam:
      config:
        - subnet: 172.30.80.0/24
