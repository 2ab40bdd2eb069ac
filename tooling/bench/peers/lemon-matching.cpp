#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include "network.h"

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;

int main(int argc, char** argv) {
  return measure(argc, argv, [](const Network& network) {
    Graph graph;
    graph.reserveNode(network.nodeCount);
    graph.reserveEdge(network.arcCount);
    for (int node = 0; node < network.nodeCount; node++) graph.addNode();
    for (int edge = 0; edge < network.arcCount; edge++) {
      graph.addEdge(graph.nodeFromId(network.tails[edge]), graph.nodeFromId(network.heads[edge]));
    }
    Weights weights(graph);
    for (int edge = 0; edge < network.arcCount; edge++) {
      weights[graph.edgeFromId(edge)] = network.costs()[edge];
    }
    lemon::MaxWeightedMatching<Graph, Weights> solver(graph, weights);
    solver.run();
    return solver.matchingWeight();
  });
}
