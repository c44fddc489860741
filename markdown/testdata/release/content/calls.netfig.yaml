data: {edges: [[web, api]]}
